id: sewage-viscosity
version: 1.0.0
title: {en: Usual kinematic viscosity of sewage, es: Viscosidad cinemática habitual del agua residual}
source: {id: saneamiento-urbano, at: Prandtl-Colebrook}
gives: {quantity: viscosity, unit: m2/s}
note: {en: The middle of the range that the source gives., es: El centro del intervalo que da la fuente.}
expression: (1.2e-6 m2/s + 1.4e-6 m2/s) / 2
examples:
  - {expect: 1.3e-6}
