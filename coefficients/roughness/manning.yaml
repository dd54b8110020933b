id: manning
version: 1.0.0
title: {en: Manning's n for closed conduits, es: n de Manning para conductos cerrados}
source: {id: chow-1959, at: closed conduits}
gives: {quantity: manning_n}
note:
  en: "Where only a range is printed, the value is its middle."
  es: "Donde solo se da un intervalo, el valor es su centro."
axes:
  material:
    meaning: {en: pipe material, es: material del tubo}
    vocabulary: materials
    choices:
      brass: {en: smooth brass, es: latón liso}
      steel_welded: {en: lockbar and welded steel, es: acero engatillado y soldado}
      steel_riveted: {en: riveted and spiral steel, es: acero roblonado y en espiral}
      cast_iron_coated: {en: coated cast iron, es: fundición revestida}
      cast_iron_uncoated: {en: uncoated cast iron, es: fundición sin revestir}
      wrought_iron_black: {en: black wrought iron, es: hierro forjado negro}
      wrought_iron_galvanised: {en: galvanised wrought iron, es: hierro forjado galvanizado}
      corrugated_subdrain: {en: corrugated metal subdrain, es: dren de metal corrugado}
      corrugated_storm_drain: {en: corrugated metal storm drain, es: colector pluvial de metal corrugado}
      cement_neat: {en: neat cement, es: cemento pulido}
      cement_mortar: {en: cement mortar, es: mortero de cemento}
      concrete_culvert_straight:
        en: "concrete culvert, straight and clean"
        es: "obra de paso de hormigón, recta y limpia"
      concrete_culvert_with_bends:
        en: "concrete culvert with bends, connections and debris"
        es: "obra de paso de hormigón con codos, conexiones y residuos"
      concrete_finished: {en: finished concrete, es: hormigón acabado}
      concrete_sewer:
        en: straight concrete sewer with manholes and inlets
        es: colector recto de hormigón con pozos y acometidas
      concrete_steel_form: {en: "unfinished concrete, steel form", es: "hormigón sin acabar, encofrado metálico"}
      concrete_smooth_wood_form:
        en: "unfinished concrete, smooth wood form"
        es: "hormigón sin acabar, encofrado de madera lisa"
      concrete_rough_wood_form:
        en: "unfinished concrete, rough wood form"
        es: "hormigón sin acabar, encofrado de madera rugosa"
      wood_stave: {en: wood stave, es: duelas de madera}
      wood_laminated: {en: "laminated, treated wood", es: madera laminada y tratada}
      clay_drainage_tile: {en: common clay drainage tile, es: tubo de drenaje de arcilla común}
      vitrified_sewer: {en: vitrified sewer, es: colector de gres}
      vitrified_sewer_with_manholes:
        en: vitrified sewer with manholes and inlets
        es: colector de gres con pozos y acometidas
      vitrified_subdrain: {en: vitrified subdrain with open joints, es: dren de gres con juntas abiertas}
      brick_glazed: {en: glazed brickwork, es: ladrillo vitrificado}
      brick_mortar_lined: {en: brickwork lined with cement mortar, es: ladrillo revestido de mortero}
      slimed_sewer:
        en: "sanitary sewer with slime, bends and connections"
        es: "colector de residuales con película biológica, codos y conexiones"
      paved_invert: {en: sewer with a smooth paved invert, es: colector con solera pavimentada y lisa}
      rubble_masonry: {en: cemented rubble masonry, es: mampostería con mortero}
      concrete_pipe: {en: "concrete pipe, by HEC-22", es: "tubo de hormigón, según HEC-22"}
      concrete_box: {en: concrete box, es: marco de hormigón}
      corrugated_annular:
        en: "annular corrugated metal, 2-2/3 by 1/2 in"
        es: metal con corrugación anular de 2-2/3 por 1/2 pulgadas
    ties:
      concrete: concrete_sewer
      vitrified_clay: vitrified_sewer_with_manholes
      steel: steel_welded
      riveted_steel: steel_riveted
      cast_iron: cast_iron_uncoated
      ductile_iron: cast_iron_coated
      corrugated_metal: corrugated_storm_drain
      brick: brick_mortar_lined
rows:
  - [brass,                         [0.009, 0.010, 0.013]]
  - [steel_welded,                  [0.010, 0.012, 0.014]]
  - [steel_riveted,                 [0.013, 0.016, 0.017]]
  - [cast_iron_coated,              [0.010, 0.013, 0.014]]
  - [cast_iron_uncoated,            [0.011, 0.014, 0.016]]
  - [wrought_iron_black,            [0.012, 0.014, 0.015]]
  - [wrought_iron_galvanised,       [0.013, 0.016, 0.017]]
  - [corrugated_subdrain,           [0.017, 0.019, 0.021]]
  - [corrugated_storm_drain,        [0.021, 0.024, 0.030]]
  - [cement_neat,                   [0.010, 0.011, 0.013]]
  - [cement_mortar,                 [0.011, 0.013, 0.015]]
  - [concrete_culvert_straight,     [0.010, 0.011, 0.013]]
  - [concrete_culvert_with_bends,   [0.011, 0.013, 0.014]]
  - [concrete_finished,             [0.011, 0.012, 0.014]]
  - [concrete_sewer,                [0.013, 0.015, 0.017]]
  - [concrete_steel_form,           [0.012, 0.013, 0.014]]
  - [concrete_smooth_wood_form,     [0.012, 0.014, 0.016]]
  - [concrete_rough_wood_form,      [0.015, 0.017, 0.020]]
  - [wood_stave,                    [0.010, 0.012, 0.014]]
  - [wood_laminated,                [0.015, 0.017, 0.020]]
  - [clay_drainage_tile,            [0.011, 0.013, 0.017]]
  - [vitrified_sewer,               [0.011, 0.014, 0.017]]
  - [vitrified_sewer_with_manholes, [0.013, 0.015, 0.017]]
  - [vitrified_subdrain,            [0.014, 0.016, 0.018]]
  - [brick_glazed,                  [0.011, 0.013, 0.015]]
  - [brick_mortar_lined,            [0.012, 0.015, 0.017]]
  - [slimed_sewer,                  [0.012, 0.013, 0.016]]
  - [paved_invert,                  [0.016, 0.019, 0.020]]
  - [rubble_masonry,                [0.018, 0.025, 0.030]]
  - [concrete_pipe,                 [0.010, 0.011]]
  - [concrete_box,                  [0.012, 0.015]]
  - [pvc,                           [0.009, 0.011]]
  - [hdpe,                          [0.009, 0.015]]
  - [corrugated_hdpe,               [0.018, 0.025]]
  - [corrugated_annular,            [0.022, 0.027]]
row_sources:
  concrete_pipe: {id: hec-22, at: Table 9.1}
  concrete_box: {id: hec-22, at: Table 9.1}
  pvc: {id: hec-22, at: Table 9.1}
  hdpe: {id: hec-22, at: Table 9.1}
  corrugated_hdpe: {id: hec-22, at: Table 9.1}
  corrugated_annular: {id: hec-22, at: Table 9.1}
examples:
  - {material: hormigón, expect: 0.015}
  - {material: PEAD, expect: 0.012}  # the middle of its range
  - {material: PRFV, expect: null}
