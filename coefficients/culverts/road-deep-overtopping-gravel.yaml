id: road-deep-overtopping-gravel
version: 1.0.0
title: {en: Coefficient of deep flow over a gravel road, es: Coeficiente de vertido profundo sobre una carretera de grava}
source: {id: swmm-roadway, after: "FHWA HDS-5, Fig. III-11"}
gives: {quantity: overtopping_coefficient}
note:
  en: HDS-5 prints only curves. These points are SWMM's reading of the curves, which SWMM holds constant beyond their ends.
  es: HDS-5 solo da curvas. Estos puntos son la lectura que hace SWMM, que las mantiene constantes más allá de sus extremos.
axes:
  head_ratio: {holds: [above], meaning: {en: headwater above the crest over the road's width, es: lámina sobre la coronación entre el ancho de la carretera}}
rows:
  - [0.15, 2.95]
  - [0.30, 3.10]
examples:
  - {head_ratio: 0.3, expect: 3.1}
