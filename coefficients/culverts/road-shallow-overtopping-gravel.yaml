id: road-shallow-overtopping-gravel
version: 1.0.0
title: {en: Coefficient of shallow flow over a gravel road, es: Coeficiente de vertido somero sobre una carretera de grava}
source: {id: swmm-roadway, after: "FHWA HDS-5, Fig. III-11"}
gives: {quantity: overtopping_coefficient}
note:
  en: HDS-5 prints only curves. These points are SWMM's reading of the curves, which SWMM holds constant beyond their ends.
  es: HDS-5 solo da curvas. Estos puntos son la lectura que hace SWMM, que las mantiene constantes más allá de sus extremos.
axes:
  head: {unit: ft, holds: [above], meaning: {en: headwater above the crest, es: lámina sobre la coronación}}
monotonic: {head: increasing}
rows:
  - [0, 2.5]
  - [0.5, 2.7]
  - [1, 2.8]
  - [1.5, 2.9]
  - [2, 2.98]
  - [2.5, 3.02]
  - [3, 3.03]
  - [4, 3.05]
examples:
  - {head: 0.5 ft, expect: 2.70}  # HDS-5, problem 4
