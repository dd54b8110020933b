id: steel-modulus
version: 1.0.0
title: {en: Modulus of elasticity of pipe steel, es: Módulo de elasticidad del acero de tubería}
source: {id: mostrakas, at: Anexo I}
gives: {quantity: elastic_modulus, unit: GPa}
expression: 210000 MPa
examples:
  - {expect: 2.1e+11}
