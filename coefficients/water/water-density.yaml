id: water-density
version: 1.0.0
title: {en: Density of water, es: Densidad del agua}
source: {id: iapws-95}
gives: {quantity: density, unit: kg/m3}
note: {en: "For reference: checks take 1000 kg/m³.", es: "Como referencia: las comprobaciones toman 1000 kg/m³."}
axes:
  temperature: {unit: degC, meaning: {en: water temperature, es: temperatura del agua}}
interpolation: pchip
rows:
  - [0.01, 999.84]
  - [5,    999.97]
  - [10,   999.70]
  - [15,   999.10]
  - [20,   998.21]
  - [25,   997.05]
  - [30,   995.65]
  - [35,   994.03]
  - [40,   992.22]
  - [50,   988.04]
  - [60,   983.20]
  - [70,   977.76]
  - [80,   971.79]
  - [90,   965.31]
  - [99,   959.07]
examples:
  - {temperature: 20, expect: 998.21, tolerance: 0.000001}
