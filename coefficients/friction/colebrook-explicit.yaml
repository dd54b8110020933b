id: colebrook-explicit
version: 1.0.0
title: {en: Explicit form of Prandtl-Colebrook, es: Forma explícita de Prandtl-Colebrook}
source: {id: saneamiento-urbano, at: Prandtl-Colebrook}
topic: friction
gives: {quantity: friction_factor}
arguments:
  reynolds: {range: [2100, null], meaning: {en: Reynolds number, es: número de Reynolds}}
  relative_roughness: {range: [0, 0.5], meaning: {en: roughness over diameter, es: rugosidad entre diámetro}}
expression: 1 / (2 * log10((7 / reynolds)^0.9 + relative_roughness / 3.71))^2
examples:
  - {reynolds: 700000, relative_roughness: 0.00371, expect: 0.02803}  # 1 / (2 log 0.0010316)²
  - {reynolds: 1000, relative_roughness: 0.001, expect: null}
