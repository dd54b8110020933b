id: colebrook-simplified
version: 1.0.0
title: {en: Simplified Colebrook friction factor, es: Factor de fricción de Colebrook simplificado}
source: {id: hidraulica-basica, at: §11.2}
topic: friction
gives: {quantity: friction_factor}
note:
  en: It falls short of Colebrook's own equation in very rough pipes and in very smooth ones at high Reynolds numbers.
  es: "Se queda corta frente a la ecuación de Colebrook en tubos muy rugosos, y en los muy lisos con Reynolds alto."
arguments:
  reynolds: {range: [2100, null], meaning: {en: Reynolds number, es: número de Reynolds}}
  relative_roughness: {range: [0, 0.5], meaning: {en: roughness over diameter, es: rugosidad entre diámetro}}
expression: 0.11 * (relative_roughness + 68 / reynolds)^0.25
examples:
  - {reynolds: 85000, relative_roughness: 0.0008, expect: 0.022}  # 0.11 · 0.0016^0.25
