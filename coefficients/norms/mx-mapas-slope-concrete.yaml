id: mx-mapas-slope-concrete
version: 1.0.0
title: {en: Least slope of a sanitary sewer of concrete (MAPAS), es: Pendiente mínima de una atarjea de concreto (MAPAS)}
source: {id: mx-mapas-20, at: Tabla 3.3}
gives: {quantity: slope, unit: m/km}
note:
  en: The manual lists single sizes. Each band here starts at a listed size, and ends where the slope next changes.
  es: El manual da tamaños sueltos. Aquí cada intervalo empieza en uno de ellos, y acaba donde vuelve a cambiar la pendiente.
axes:
  diameter: {unit: mm, by: bands, edge: upper, meaning: {en: nominal diameter, es: diámetro nominal}}
rows:
  - [[200, 250], 4.0]
  - [[250, 300], 2.5]
  - [[300, 380], 2.0]
  - [[380, 450], 1.5]
  - [[450, 600], 1.2]
  - [[600, 760], 0.8]
  - [[760, 910], 0.6]
  - [[910, 1070], 0.5]
  - [[1070, 1220], 0.4]
  - [[1220, 1830], 0.3]
  - [[1830, 3050], 0.2]
  - [[3050, 3100], 0.1]
examples:
  - {diameter: 250 mm, expect: 2.5 m/km}
  - {diameter: 100 mm, expect: null}
