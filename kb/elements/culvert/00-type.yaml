# A culvert carries a stream under a road, and is computed as in FHWA HDS-5. The files of this folder are read in the
# order of their names, as one element type.

id: culvert
version: 1.0.0
title: {en: Culvert, es: Obra de drenaje transversal}
aliases: [ODT, obra de paso, alcantarilla de carretera]

charts: [culvert_section, culvert_performance]

calculation_table:
  title: {en: Culverts, es: Obras de drenaje transversal}
  order: 40
  columns:
    barrels:
    diameter:
    width:
    height:
    length:
    slope:
    flow:
    inlet_control_level: {en: inlet control, es: control de entrada}
    outlet_control_level: {en: outlet control, es: control de salida}
    headwater_level: {en: headwater, es: cota aguas arriba}
    allowed_level: {en: allowed, es: cota admisible}
    outlet_velocity:
    road_flow:
