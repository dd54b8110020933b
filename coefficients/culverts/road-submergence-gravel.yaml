id: road-submergence-gravel
version: 1.0.0
title: {en: Submergence factor of flow over a gravel road, es: Factor de sumergencia del vertido sobre una carretera de grava}
source: {id: swmm-roadway, after: "FHWA HDS-5, Fig. III-11"}
gives: {quantity: submergence_factor}
note:
  en: HDS-5 prints only curves. These points are SWMM's reading of the curves, which SWMM holds constant beyond their ends.
  es: HDS-5 solo da curvas. Estos puntos son la lectura que hace SWMM, que las mantiene constantes más allá de sus extremos.
axes:
  submergence: {holds: [below], meaning: {en: "tailwater over headwater, both above the crest", es: "lámina de aguas abajo entre la de aguas arriba, ambas sobre la coronación"}}
monotonic: {submergence: decreasing}
rows:
  - [0.75, 1]
  - [0.8, 0.985]
  - [0.83, 0.97]
  - [0.86, 0.93]
  - [0.89, 0.9]
  - [0.9, 0.87]
  - [0.92, 0.8]
  - [0.94, 0.7]
  - [0.96, 0.6]
  - [0.98, 0.5]
  - [0.99, 0.4]
  - [1, 0.24]
examples:
  - {submergence: 0.9, expect: 0.87}
