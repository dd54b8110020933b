id: culvert-inlet-constants
version: 1.0.0
title: {en: Constants of inlet control in a culvert (HDS-5), es: Constantes del control de entrada de una obra de drenaje transversal (HDS-5)}
source: {id: hds-5, at: Table 9}
gives: {quantity: constant}
note:
  en: >-
    The slope factor is not in the table. It is −0.5 as in SWMM's culvert equations, or +0.7 for a mitred inlet as in a
    reprint of Table A.1 of the 3rd edition; SWMM has 7.0 there. Some copies misprint K of chart 1, scale 2 as 0.0078.
  es: >-
    El factor de pendiente no figura en la tabla. Es −0,5, como en las ecuaciones de SWMM, o +0,7 en una boca ataluzada,
    como en una reproducción de la tabla A.1 de la 3.ª edición; SWMM usa ahí 7,0. Algunas copias dan por errata 0,0078
    como K del gráfico 1, escala 2.
axes:
  entrance:
    meaning: {en: barrel and inlet, es: conducto y embocadura}
    choices:
      concrete_square_headwall: {en: "concrete pipe, square edge in a headwall", es: "tubo de hormigón, arista viva en muro frontal"}
      concrete_groove_headwall: {en: "concrete pipe, groove end in a headwall", es: "tubo de hormigón, campana en muro frontal"}
      concrete_groove_projecting: {en: "concrete pipe, projecting groove end", es: "tubo de hormigón, campana saliente"}
      metal_headwall: {en: corrugated pipe in a headwall, es: tubo corrugado en muro frontal}
      metal_mitred: {en: corrugated pipe mitred to the slope, es: tubo corrugado ataluzado}
      metal_projecting: {en: projecting corrugated pipe, es: tubo corrugado saliente}
      ring_45: {en: pipe with 45° bevels, es: tubo con biseles a 45°}
      ring_33: {en: pipe with 33.7° bevels, es: "tubo con biseles a 33,7°"}
      box_flared: {en: box with wingwalls at 30° to 75°, es: marco con aletas de 30° a 75°}
      box_square: {en: box with a headwall or wingwalls at 15°, es: marco con muro frontal o aletas a 15°}
      box_parallel: {en: box with parallel wingwalls, es: marco con aletas paralelas}
      box_45_top_bevel: {en: box with wingwalls at 45° and a top bevel, es: marco con aletas a 45° y dintel biselado}
      box_18_top_bevel: {en: box with wingwalls at 18° to 33.7° and a top bevel, es: "marco con aletas de 18° a 33,7° y dintel biselado"}
      box_chamfered: {en: box with a headwall and chamfers, es: marco con muro frontal y chaflanes}
      box_bevelled_45: {en: box with a headwall and 45° bevels, es: marco con muro frontal y biseles a 45°}
      box_bevelled_33: {en: box with a headwall and 33.7° bevels, es: "marco con muro frontal y biseles a 33,7°"}
  term:
    meaning: {en: which constant, es: qué constante}
    choices:
      form: {en: form of the unsubmerged equation, es: forma de la ecuación con entrada libre}
      k: {en: K, es: K}
      m: {en: M, es: M}
      c: {en: c, es: c}
      "y": {en: "Y", es: "Y"}
      slope_factor: {en: slope factor, es: factor de pendiente}
columns:                         [form, k,      m,     c,      "y",   slope_factor]
rows:
  - [concrete_square_headwall,    1,    0.0098, 2.0,   0.0398, 0.67,  -0.5]  # chart 1, scale 1
  - [concrete_groove_headwall,    1,    0.0018, 2.0,   0.0292, 0.74,  -0.5]  # 1, 2
  - [concrete_groove_projecting,  1,    0.0045, 2.0,   0.0317, 0.69,  -0.5]  # 1, 3
  - [metal_headwall,              1,    0.0078, 2.0,   0.0379, 0.69,  -0.5]  # 2, 1
  - [metal_mitred,                1,    0.0210, 1.33,  0.0463, 0.75,   0.7]  # 2, 2
  - [metal_projecting,            1,    0.0340, 1.50,  0.0553, 0.54,  -0.5]  # 2, 3
  - [ring_45,                     1,    0.0018, 2.50,  0.0300, 0.74,  -0.5]  # 3, A
  - [ring_33,                     1,    0.0018, 2.50,  0.0243, 0.83,  -0.5]  # 3, B
  - [box_flared,                  1,    0.026,  1.0,   0.0347, 0.81,  -0.5]  # 8, 1
  - [box_square,                  1,    0.061,  0.75,  0.0400, 0.80,  -0.5]  # 8, 2
  - [box_parallel,                1,    0.061,  0.75,  0.0423, 0.82,  -0.5]  # 8, 3
  - [box_45_top_bevel,            2,    0.510,  0.667, 0.0309, 0.80,  -0.5]  # 9, 1
  - [box_18_top_bevel,            2,    0.486,  0.667, 0.0249, 0.83,  -0.5]  # 9, 2
  - [box_chamfered,               2,    0.515,  0.667, 0.0375, 0.79,  -0.5]  # 10, 1
  - [box_bevelled_45,             2,    0.495,  0.667, 0.0314, 0.82,  -0.5]  # 10, 2
  - [box_bevelled_33,             2,    0.486,  0.667, 0.0252, 0.865, -0.5]  # 10, 3
examples:
  - {entrance: concrete_groove_headwall, term: k, expect: 0.0018}
