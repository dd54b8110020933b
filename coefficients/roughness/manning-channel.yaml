id: manning-channel
version: 1.0.0
title: {en: Manning's n for channels, es: n de Manning para canales}
source: {id: chow-1959, at: channels}
gives: {quantity: manning_n}
note:
  en: "Streams are those less than 100 ft wide in flood. A vegetal lining has no normal value in the source: it takes the middle of a very wide range."
  es: "Los arroyos son los de menos de 100 pies de ancho en avenida. El revestimiento vegetal no tiene valor normal en la fuente: toma el centro de un intervalo muy amplio."
axes:
  lining:
    meaning: {en: lining or ground, es: revestimiento o terreno}
    vocabulary: linings
    choices:
      stream_straight: {en: "stream, clean and straight", es: arroyo limpio y recto}
      stream_straight_stony:
        en: straight stream with more stones and weeds
        es: arroyo recto con más piedras y hierbas
      stream_winding:
        en: clean winding stream with pools and shoals
        es: arroyo limpio y sinuoso con pozas y bancos
      stream_winding_weedy:
        en: winding stream with some weeds and stones
        es: arroyo sinuoso con algunas hierbas y piedras
      stream_winding_low: {en: winding stream at low stage, es: arroyo sinuoso en aguas bajas}
      stream_winding_stony: {en: winding stream with more stones, es: arroyo sinuoso con más piedras}
      stream_sluggish:
        en: sluggish weedy stream with deep pools
        es: arroyo lento con hierbas y pozas profundas
      stream_very_weedy:
        en: "very weedy stream, or floodway with timber and brush"
        es: "arroyo con mucha maleza, o cauce de avenida con árboles y matorral"
      mountain_gravel: {en: mountain stream on gravel and cobbles, es: torrente sobre grava y cantos}
      mountain_boulders:
        en: mountain stream on cobbles and large boulders
        es: torrente sobre cantos y grandes bloques
      floodplain_short_grass: {en: "floodplain, short grass", es: "llanura de inundación, pasto corto"}
      floodplain_high_grass: {en: "floodplain, high grass", es: "llanura de inundación, pasto alto"}
      floodplain_no_crop: {en: "floodplain, field without crop", es: "llanura de inundación, campo sin cultivo"}
      floodplain_row_crops:
        en: "floodplain, mature row crops"
        es: "llanura de inundación, cultivo maduro en hileras"
      floodplain_field_crops:
        en: "floodplain, mature field crops"
        es: "llanura de inundación, cultivo extensivo maduro"
      brush_scattered: {en: "scattered brush, heavy weeds", es: "matorral disperso, mucha maleza"}
      brush_light_winter: {en: light brush and trees in winter, es: matorral y árboles ralos en invierno}
      brush_light_summer: {en: light brush and trees in summer, es: matorral y árboles ralos en verano}
      brush_dense_winter: {en: medium to dense brush in winter, es: matorral medio o denso en invierno}
      brush_dense_summer: {en: medium to dense brush in summer, es: matorral medio o denso en verano}
      willows: {en: dense willows in summer, es: sauces densos en verano}
      stumps: {en: cleared land with stumps, es: terreno talado con tocones}
      stumps_sprouting: {en: cleared land with heavy sprouts, es: terreno talado con muchos retoños}
      timber_below_branches: {en: "heavy timber, flood below the branches", es: "bosque denso, agua bajo las ramas"}
      timber_reaching_branches:
        en: "heavy timber, flood reaching the branches"
        es: "bosque denso, agua hasta las ramas"
      earth_new: {en: "straight earth channel, newly finished", es: "canal recto en tierra, recién terminado"}
      earth_weathered:
        en: "straight earth channel, clean and weathered"
        es: "canal recto en tierra, limpio y envejecido"
      earth_gravel: {en: straight channel in clean gravel, es: canal recto en grava limpia}
      earth_short_grass:
        en: straight earth channel with short grass
        es: canal recto en tierra con hierba corta
      winding_bare: {en: "winding earth channel, bare", es: "canal sinuoso en tierra, sin vegetación"}
      winding_grass:
        en: winding earth channel with grass and some weeds
        es: canal sinuoso en tierra con hierba y algo de maleza
      winding_dense_weeds:
        en: deep winding earth channel with dense weeds
        es: canal sinuoso y profundo en tierra con maleza densa
      winding_rubble_sides:
        en: "winding channel, earth bed and rubble sides"
        es: "canal sinuoso, fondo de tierra y cajeros de piedra"
      winding_stony_bed:
        en: "winding channel, stony bed and weedy banks"
        es: "canal sinuoso, fondo pedregoso y orillas con maleza"
      winding_cobble_bed:
        en: "winding channel, cobble bed and clean sides"
        es: "canal sinuoso, fondo de cantos y cajeros limpios"
      dredged_bare: {en: "dredged channel, bare", es: "canal dragado, sin vegetación"}
      dredged_brush:
        en: "dredged channel, light brush on the banks"
        es: "canal dragado, matorral ralo en las orillas"
      rock_smooth: {en: smooth uniform rock cut, es: excavación en roca lisa y uniforme}
      rock_jagged: {en: jagged irregular rock cut, es: excavación en roca angulosa e irregular}
      neglected_weeds:
        en: "neglected, weeds as high as the flow"
        es: "sin mantener, maleza tan alta como el calado"
      neglected_brush:
        en: "neglected, clean bed and brush on the sides"
        es: "sin mantener, fondo limpio y matorral en los cajeros"
      neglected_brush_high:
        en: "neglected, brush on the sides at the highest stage"
        es: "sin mantener, matorral en los cajeros con nivel máximo"
      neglected_dense_brush:
        en: "neglected, dense brush at high stage"
        es: "sin mantener, matorral denso con nivel alto"
      cement_neat: {en: neat cement, es: cemento pulido}
      cement_mortar: {en: cement mortar, es: mortero de cemento}
      wood_planed: {en: planed untreated wood, es: madera cepillada sin tratar}
      wood_creosoted: {en: planed creosoted wood, es: madera cepillada y creosotada}
      wood_unplaned: {en: unplaned wood, es: madera sin cepillar}
      wood_battens: {en: planks with battens, es: tablones con listones}
      wood_papered: {en: wood lined with roofing paper, es: madera forrada de tela asfáltica}
      concrete_trowelled: {en: "concrete, trowel finish", es: hormigón acabado con llana}
      concrete_floated: {en: "concrete, float finish", es: hormigón fratasado}
      concrete_gravel_bed:
        en: finished concrete with gravel on the bed
        es: hormigón acabado con grava en el fondo
      concrete_unfinished: {en: unfinished concrete, es: hormigón sin acabar}
      gunite_good: {en: "gunite, good section", es: "gunita, sección regular"}
      gunite_wavy: {en: "gunite, wavy section", es: "gunita, sección ondulada"}
      concrete_on_good_rock: {en: concrete on well excavated rock, es: hormigón sobre roca bien excavada}
      concrete_on_irregular_rock: {en: concrete on irregular rock, es: hormigón sobre roca irregular}
      concrete_bed_dressed_stone:
        en: "concrete bed, sides of dressed stone in mortar"
        es: "solera de hormigón, cajeros de sillería con mortero"
      concrete_bed_random_stone:
        en: "concrete bed, sides of random stone in mortar"
        es: "solera de hormigón, cajeros de piedra irregular con mortero"
      concrete_bed_plastered_rubble:
        en: "concrete bed, sides of plastered rubble masonry"
        es: "solera de hormigón, cajeros de mampostería enlucida"
      concrete_bed_rubble:
        en: "concrete bed, sides of cemented rubble masonry"
        es: "solera de hormigón, cajeros de mampostería con mortero"
      concrete_bed_riprap:
        en: "concrete bed, sides of dry rubble or riprap"
        es: "solera de hormigón, cajeros de piedra en seco o escollera"
      gravel_bed_concrete:
        en: "gravel bed, sides of formed concrete"
        es: "fondo de grava, cajeros de hormigón encofrado"
      gravel_bed_random_stone:
        en: "gravel bed, sides of random stone in mortar"
        es: "fondo de grava, cajeros de piedra irregular con mortero"
      gravel_bed_riprap:
        en: "gravel bed, sides of dry rubble or riprap"
        es: "fondo de grava, cajeros de piedra en seco o escollera"
      brick_glazed: {en: glazed brick, es: ladrillo vitrificado}
      brick_in_mortar: {en: brick in cement mortar, es: ladrillo con mortero}
      rubble_cemented: {en: cemented rubble, es: mampostería con mortero}
      rubble_dry: {en: dry rubble, es: mampostería en seco}
      asphalt_smooth: {en: smooth asphalt, es: asfalto liso}
      asphalt_rough: {en: rough asphalt, es: asfalto rugoso}
      vegetal: {en: vegetal lining, es: revestimiento vegetal}
    ties:
      concrete: concrete_floated
      shotcrete: gunite_good
      smooth_cement: cement_neat
      brick: brick_in_mortar
      masonry: rubble_cemented
      wood: wood_unplaned
      asphalt: asphalt_rough
      earth: earth_weathered
      gravel: earth_gravel
      grass: earth_short_grass
      rock: rock_smooth
rows:
  - [stream_straight,               [0.025, 0.030, 0.033]]
  - [stream_straight_stony,         [0.030, 0.035, 0.040]]
  - [stream_winding,                [0.033, 0.040, 0.045]]
  - [stream_winding_weedy,          [0.035, 0.045, 0.050]]
  - [stream_winding_low,            [0.040, 0.048, 0.055]]
  - [stream_winding_stony,          [0.045, 0.050, 0.060]]
  - [stream_sluggish,               [0.050, 0.070, 0.080]]
  - [stream_very_weedy,             [0.075, 0.100, 0.150]]
  - [mountain_gravel,               [0.030, 0.040, 0.050]]
  - [mountain_boulders,             [0.040, 0.050, 0.070]]
  - [floodplain_short_grass,        [0.025, 0.030, 0.035]]
  - [floodplain_high_grass,         [0.030, 0.035, 0.050]]
  - [floodplain_no_crop,            [0.020, 0.030, 0.040]]
  - [floodplain_row_crops,          [0.025, 0.035, 0.045]]
  - [floodplain_field_crops,        [0.030, 0.040, 0.050]]
  - [brush_scattered,               [0.035, 0.050, 0.070]]
  - [brush_light_winter,            [0.035, 0.050, 0.060]]
  - [brush_light_summer,            [0.040, 0.060, 0.080]]
  - [brush_dense_winter,            [0.045, 0.070, 0.110]]
  - [brush_dense_summer,            [0.070, 0.100, 0.160]]
  - [willows,                       [0.110, 0.150, 0.200]]
  - [stumps,                        [0.030, 0.040, 0.050]]
  - [stumps_sprouting,              [0.050, 0.060, 0.080]]
  - [timber_below_branches,         [0.080, 0.100, 0.120]]
  - [timber_reaching_branches,      [0.100, 0.120, 0.160]]
  - [earth_new,                     [0.016, 0.018, 0.020]]
  - [earth_weathered,               [0.018, 0.022, 0.025]]
  - [earth_gravel,                  [0.022, 0.025, 0.030]]
  - [earth_short_grass,             [0.022, 0.027, 0.033]]
  - [winding_bare,                  [0.023, 0.025, 0.030]]
  - [winding_grass,                 [0.025, 0.030, 0.033]]
  - [winding_dense_weeds,           [0.030, 0.035, 0.040]]
  - [winding_rubble_sides,          [0.028, 0.030, 0.035]]
  - [winding_stony_bed,             [0.025, 0.035, 0.040]]
  - [winding_cobble_bed,            [0.030, 0.040, 0.050]]
  - [dredged_bare,                  [0.025, 0.028, 0.033]]
  - [dredged_brush,                 [0.035, 0.050, 0.060]]
  - [rock_smooth,                   [0.025, 0.035, 0.040]]
  - [rock_jagged,                   [0.035, 0.040, 0.050]]
  - [neglected_weeds,               [0.050, 0.080, 0.120]]
  - [neglected_brush,               [0.040, 0.050, 0.080]]
  - [neglected_brush_high,          [0.045, 0.070, 0.110]]
  - [neglected_dense_brush,         [0.080, 0.100, 0.140]]
  - [cement_neat,                   [0.010, 0.011, 0.013]]
  - [cement_mortar,                 [0.011, 0.013, 0.015]]
  - [wood_planed,                   [0.010, 0.012, 0.014]]
  - [wood_creosoted,                [0.011, 0.012, 0.015]]
  - [wood_unplaned,                 [0.011, 0.013, 0.015]]
  - [wood_battens,                  [0.012, 0.015, 0.018]]
  - [wood_papered,                  [0.010, 0.014, 0.017]]
  - [concrete_trowelled,            [0.011, 0.013, 0.015]]
  - [concrete_floated,              [0.013, 0.015, 0.016]]
  - [concrete_gravel_bed,           [0.015, 0.017, 0.020]]
  - [concrete_unfinished,           [0.014, 0.017, 0.020]]
  - [gunite_good,                   [0.016, 0.019, 0.023]]
  - [gunite_wavy,                   [0.018, 0.022, 0.025]]
  - [concrete_on_good_rock,         [0.017, 0.020, null]]
  - [concrete_on_irregular_rock,    [0.022, 0.027, null]]
  - [concrete_bed_dressed_stone,    [0.015, 0.017, 0.020]]
  - [concrete_bed_random_stone,     [0.017, 0.020, 0.024]]
  - [concrete_bed_plastered_rubble, [0.016, 0.020, 0.024]]
  - [concrete_bed_rubble,           [0.020, 0.025, 0.030]]
  - [concrete_bed_riprap,           [0.020, 0.030, 0.035]]
  - [gravel_bed_concrete,           [0.017, 0.020, 0.025]]
  - [gravel_bed_random_stone,       [0.020, 0.023, 0.026]]
  - [gravel_bed_riprap,             [0.023, 0.033, 0.036]]
  - [brick_glazed,                  [0.011, 0.013, 0.015]]
  - [brick_in_mortar,               [0.012, 0.015, 0.018]]
  - [rubble_cemented,               [0.017, 0.025, 0.030]]
  - [rubble_dry,                    [0.023, 0.032, 0.035]]
  - [ashlar,                        [0.013, 0.015, 0.017]]
  - [asphalt_smooth,                [0.013, 0.013, null]]
  - [asphalt_rough,                 [0.016, 0.016, null]]
  - [vegetal,                       [0.030, null, 0.500]]
examples:
  - {lining: hormigón, expect: 0.015}
  - {lining: gunita, expect: 0.019}
  - {lining: geomembrana, expect: null}
