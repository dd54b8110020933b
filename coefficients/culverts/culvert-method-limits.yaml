id: culvert-method-limits
version: 1.0.0
title: {en: Limits of the culvert equations (HDS-5), es: Límites de las ecuaciones de las obras de drenaje transversal (HDS-5)}
source: {id: hds-5, at: "chapter III and Appendix A"}
gives: {quantity: constant}
axes:
  term:
    meaning: {en: which limit, es: qué límite}
    choices:
      unsubmerged: {en: discharge intensity up to which the inlet is unsubmerged, es: intensidad de descarga hasta la que la entrada es libre}
      submerged: {en: discharge intensity from which the inlet is submerged, es: intensidad de descarga desde la que la entrada está sumergida}
      backwater: {en: headwater over rise below which a backwater profile is needed, es: relación entre carga y altura bajo la cual hace falta la curva de remanso}
      partly_full: {en: headwater over rise below which the barrel may run partly full, es: relación entre carga y altura bajo la cual el conducto puede no ir lleno}
      deep_overtopping: {en: head over the road's width above which overtopping is deep, es: relación entre lámina y ancho de la carretera sobre la cual el vertido es profundo}
rows:
  - [unsubmerged,      3.5]
  - [submerged,        4.0]
  - [backwater,        0.75]
  - [partly_full,      1.2]
  - [deep_overtopping, 0.15]
examples:
  - {term: backwater, expect: 0.75}
