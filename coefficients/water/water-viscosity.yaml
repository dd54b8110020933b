id: water-viscosity
version: 1.0.0
title: {en: Kinematic viscosity of water, es: Viscosidad cinemática del agua}
source: {id: iapws-95}
gives: {quantity: viscosity, unit: cSt}
axes:
  temperature: {unit: degC, meaning: {en: water temperature, es: temperatura del agua}}
interpolation: log-pchip
monotonic: {temperature: decreasing}
rows:
  - [0.01, 1.7914]
  - [5, 1.5182]
  - [10, 1.3063]
  - [15, 1.1386]
  - [20, 1.0034]
  - [25, 0.8927]
  - [30, 0.8007]
  - [35, 0.7234]
  - [40, 0.6578]
  - [50, 0.5531]
  - [60, 0.4740]
  - [70, 0.4127]
  - [80, 0.3643]
  - [90, 0.3255]
  - [99, 0.2967]
examples:
  - {temperature: 15, expect: 1.14e-6, tolerance: 0.005}  # as the Mostrakas annex takes it
