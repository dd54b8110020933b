id: branch-straight
version: 1.0.0
title: {en: Loss along the main at a branch, es: Pérdida en la rama recta de una bifurcación}
source: {id: hidraulica-basica, at: §11.6}
gives: {quantity: loss_coefficient, velocity: upstream}
expression: 0.1
examples:
  - {expect: 0.1}
