id: mx-mapas-slope-steel
version: 1.0.0
title: {en: Least slope of a sanitary sewer of steel (MAPAS), es: Pendiente mínima de una atarjea de acero (MAPAS)}
source: {id: mx-mapas-20, at: Tabla 3.3}
gives: {quantity: slope, unit: m/km}
note:
  en: The manual lists single sizes. Each band here starts at a listed size, and ends where the slope next changes.
  es: El manual da tamaños sueltos. Aquí cada intervalo empieza en uno de ellos, y acaba donde vuelve a cambiar la pendiente.
axes:
  diameter: {unit: mm, by: bands, edge: upper, meaning: {en: nominal diameter, es: diámetro nominal}}
rows:
  - [[170, 220], 5.0]
  - [[220, 270], 4.0]
  - [[270, 320], 3.0]
  - [[320, 360], 2.5]
  - [[360, 410], 2.0]
  - [[410, 460], 1.5]
  - [[460, 510], 1.3]
  - [[510, 610], 1.1]
  - [[610, 620], 0.9]
examples:
  - {diameter: 220 mm, expect: 4.0 m/km}
  - {diameter: 100 mm, expect: null}
