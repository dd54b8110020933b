id: water_source
version: 1.1.0
title: {en: Source of a water network, es: Embalse de una red de agua}
node: true

inputs:
  x: {title: {en: x on the map, es: x en el plano}}
  y: {title: {en: y on the map, es: y en el plano}}
  least_level: {title: {en: lowest water level, es: nivel más bajo}, kind: level, unit: m}
  greatest_level: {title: {en: highest water level, es: nivel más alto}, kind: level, unit: m}

doubts:
  # The doubts below warn of implausible inputs. Their thresholds are editorial (docs/plausibility.md).
  - rule: source-level
    title: {en: Plausible change of level, es: Variación de nivel verosímil}
    problem: {en: Implausible change of level, es: Variación de nivel inverosímil}
    when: greatest_level - least_level > 100 m
    weight: reservation
    say:
      en: the level moves between {least_level} and {greatest_level}; check its pattern, which multiplies the whole level
      es: el nivel varía entre {least_level} y {greatest_level}; revise su patrón, que multiplica la cota entera
