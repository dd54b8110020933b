id: branch-head-loss
version: 1.0.0
title:
  en: Whole head loss along one arm of a branch
  es: Pérdida de carga total en una rama de una bifurcación
source: {id: hidraulica-basica, at: §11.6}
gives: {quantity: head_loss, unit: m}
arguments:
  loss_coefficient: {range: [0, null], meaning: {en: from branch or branch-straight, es: de branch o branch-straight}}
  upstream_velocity: {unit: m/s, range: [0, null], meaning: {en: before the branch, es: antes de la bifurcación}}
  downstream_velocity: {unit: m/s, range: [0, null], meaning: {en: in the arm, es: en la rama}}
expression: (loss_coefficient * upstream_velocity^2 + upstream_velocity^2 - downstream_velocity^2) / (2 * g)
examples:
  - {loss_coefficient: 0.75, upstream_velocity: 2, downstream_velocity: 1, expect: 0.30581}  # (3 + 4 - 1) / 19.62
