id: road-shallow-overtopping-paved
version: 1.0.0
title: {en: Coefficient of shallow flow over a paved road, es: Coeficiente de vertido somero sobre una carretera pavimentada}
source: {id: swmm-roadway, after: "FHWA HDS-5, Fig. III-11"}
gives: {quantity: overtopping_coefficient}
note:
  en: HDS-5 prints only curves. These points are SWMM's reading of the curves, which SWMM holds constant beyond their ends.
  es: HDS-5 solo da curvas. Estos puntos son la lectura que hace SWMM, que las mantiene constantes más allá de sus extremos.
axes:
  head: {unit: ft, holds: [above], meaning: {en: headwater above the crest, es: lámina sobre la coronación}}
monotonic: {head: increasing}
rows:
  - [0, 2.85]
  - [0.2, 2.95]
  - [0.7, 3.03]
  - [4, 3.05]
examples:
  - {head: 0.7 ft, expect: 3.03}
