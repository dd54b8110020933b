id: darcy-old
version: 1.0.0
title: {en: Darcy's old friction factor, es: Factor de fricción antiguo de Darcy}
source: {id: hidraulica-basica, at: §11.2, after: Darcy}
topic: friction
gives: {quantity: friction_factor}
note:
  en: It ignores the material. The range is that of the pipes tested.
  es: No considera el material. El intervalo es el de los tubos ensayados.
arguments:
  diameter: {unit: m, range: [0.1, 0.5], meaning: {en: inside diameter, es: diámetro interior}}
expression: 0.03975 + 0.0010145 m / diameter
examples:
  - {diameter: 0.25, expect: 0.043808}  # 0.03975 + 0.004058
  - {diameter: 1, expect: null}
