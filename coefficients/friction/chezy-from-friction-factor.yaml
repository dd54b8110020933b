id: chezy-from-friction-factor
version: 1.0.0
title: {en: Chézy's C from the friction factor, es: C de Chézy a partir del factor de fricción}
source: {id: torrent, at: §II}
gives: {quantity: chezy_c, unit: m0.5/s}
arguments:
  friction_factor: {range: [0, null], meaning: {en: friction factor, es: factor de fricción}}
expression: sqrt(8 * g / friction_factor)
examples:
  - {friction_factor: 0.031392, expect: 50}  # 78.48 / 50²
