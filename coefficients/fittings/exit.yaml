id: exit
version: 1.0.0
title: {en: Exit into a tank or into the air, es: Salida a un depósito o al aire}
source: {id: hidraulica-basica, at: §11.7}
topic: exit
gives: {quantity: loss_coefficient, velocity: pipe, includes_exit: true}
note:
  en: "Hidráulica General, eq. 5.62, also takes 1, although it quotes 1.06 to 1.1."
  es: "Hidráulica General, ec. 5.62, también toma 1, aunque cita de 1,06 a 1,1."
expression: 1
examples:
  - {expect: 1}
