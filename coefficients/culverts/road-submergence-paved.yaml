id: road-submergence-paved
version: 1.0.0
title: {en: Submergence factor of flow over a paved road, es: Factor de sumergencia del vertido sobre una carretera pavimentada}
source: {id: swmm-roadway, after: "FHWA HDS-5, Fig. III-11"}
gives: {quantity: submergence_factor}
note:
  en: HDS-5 prints only curves. These points are SWMM's reading of the curves, which SWMM holds constant beyond their ends.
  es: HDS-5 solo da curvas. Estos puntos son la lectura que hace SWMM, que las mantiene constantes más allá de sus extremos.
axes:
  submergence: {holds: [below], meaning: {en: "tailwater over headwater, both above the crest", es: "lámina de aguas abajo entre la de aguas arriba, ambas sobre la coronación"}}
monotonic: {submergence: decreasing}
rows:
  - [0.8, 1]
  - [0.85, 0.98]
  - [0.9, 0.92]
  - [0.93, 0.85]
  - [0.95, 0.8]
  - [0.97, 0.7]
  - [0.98, 0.6]
  - [0.99, 0.5]
  - [1, 0.4]
examples:
  - {submergence: 0.9, expect: 0.92}
