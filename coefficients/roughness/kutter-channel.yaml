id: kutter-channel
version: 1.0.0
title: {en: Kutter's b for channels, es: b de Kutter para canales}
source: {id: hidraulica-basica, at: §14, after: Kutter}
gives: {quantity: kutter_m}
axes:
  lining:
    meaning: {en: lining or ground, es: revestimiento o terreno}
    vocabulary: linings
    choices:
      cement_semicircular: {en: "smooth cement, semicircular", es: "cemento liso, sección semicircular"}
      cement_rectangular: {en: "smooth cement, rectangular", es: "cemento liso, sección rectangular"}
      planed_boards: {en: "planed boards, rectangular", es: "tablas cepilladas, sección rectangular"}
      unplaned_boards: {en: unplaned boards or smooth brickwork, es: tablas sin cepillar o fábrica lisa}
      ordinary_brickwork: {en: ordinary brickwork, es: fábrica ordinaria}
      coursed_masonry: {en: coursed masonry, es: mampostería concertada}
      muddy_masonry: {en: rubble masonry with a muddy bed, es: mampostería ordinaria con fondo fangoso}
      old_masonry: {en: old masonry, es: mampostería vieja}
      regular_earth:
        en: "small channels in rock, or regular earth without weeds"
        es: "canales pequeños en roca, o regulares en tierra sin plantas"
      weedy_earth:
        en: "earth with gravel and weeds, streams and rivers"
        es: "tierra con gravas y plantas, arroyos y ríos"
      neglected_earth:
        en: "neglected earth, or rivers with a gravel bed"
        es: "tierra mal conservada, o ríos con lecho de grava"
    ties:
      smooth_cement: cement_rectangular
      brick: ordinary_brickwork
rows:
  - [cement_semicircular, 0.12]
  - [cement_rectangular,  0.15]
  - [planed_boards,       0.20]
  - [unplaned_boards,     0.26]
  - [ordinary_brickwork,  0.34]
  - [coursed_masonry,     0.45]
  - [masonry,             0.55]
  - [muddy_masonry,       0.75]
  - [old_masonry,         1.00]
  - [regular_earth,       [1.25, 1.50]]
  - [weedy_earth,         [1.75, 2.00]]
  - [neglected_earth,     2.50]
examples:
  - {lining: mampostería, expect: 0.55}
  - {lining: regular_earth, expect: 1.375}  # the middle of its range
