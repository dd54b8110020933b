id: poiseuille
version: 1.0.0
title: {en: Laminar friction factor (Poiseuille), es: Factor de fricción laminar (Poiseuille)}
source: {id: torrent, at: eq. 12, after: Poiseuille}
topic: friction
gives: {quantity: friction_factor}
arguments:
  reynolds: {range: [0, 2100], meaning: {en: Reynolds number, es: número de Reynolds}}
expression: 64 / reynolds
examples:
  - {reynolds: 1600, expect: 0.04}
  - {reynolds: 3000, expect: null}
