id: culvert-barrel-loss
version: 1.0.0
title: {en: Head lost through a full culvert (HDS-5), es: Pérdida de carga en una obra de drenaje transversal a sección llena (HDS-5)}
source: {id: hds-5, at: eq. 5}
gives: {quantity: head_loss, unit: m}
empirical: true
arguments:
  entrance: {range: [0, null], meaning: {en: entrance loss coefficient, es: coeficiente de pérdida en la embocadura}}
  manning_n: {range: [0, null], meaning: {en: Manning's n, es: n de Manning}}
  length: {unit: m, range: [0, null], meaning: {en: length of the barrel, es: longitud del conducto}}
  hydraulic_radius: {unit: m, range: [0, null], meaning: {en: hydraulic radius of the full barrel, es: radio hidráulico a sección llena}}
  velocity_head: {unit: m, range: [0, null], meaning: {en: velocity head of the full barrel, es: altura de velocidad a sección llena}}
expression: (1 + entrance + 19.63 * manning_n^2 * length / hydraulic_radius^1.33) * velocity_head
examples:
  # Problem 1, the concrete pipe of 54 in, at 12.575 ft/s.
  - {entrance: 0.2, manning_n: 0.012, length: 200 ft, hydraulic_radius: 1.125 ft, velocity_head: 2.456 ft, expect: 4.7 ft, tolerance: 0.005}
