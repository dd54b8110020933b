id: outflow-constants
version: 1.0.0
title: {en: Usual values for orifices and gates, es: Valores usuales en orificios y compuertas}
source: {id: uncuyo-2021, at: §2.7 y §3.1}
gives: {quantity: coefficient}
axes:
  name:
    meaning: {en: which value, es: qué valor}
    choices:
      inlet_contraction: {en: contraction at a sharp inlet, es: contracción en una entrada de arista viva}
      gate_contraction: {en: contraction under a gate, es: contracción bajo una compuerta}
      concrete_chezy: {en: Chézy's C of a concrete bore, es: C de Chézy de un orificio de hormigón}
rows:
  - [inlet_contraction, 0.60]
  - [gate_contraction, 0.61]
  - [concrete_chezy, 50]
examples:
  - {name: gate_contraction, expect: 0.61}
