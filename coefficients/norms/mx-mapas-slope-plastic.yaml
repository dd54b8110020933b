id: mx-mapas-slope-plastic
version: 1.0.0
title: {en: Least slope of a sanitary sewer of PVC and polyethylene (MAPAS), es: Pendiente mínima de una atarjea de PVC y polietileno (MAPAS)}
source: {id: mx-mapas-20, at: Tabla 3.3}
gives: {quantity: slope, unit: m/km}
note:
  en: The manual lists single sizes. Each band here starts at a listed size, and ends where the slope next changes.
  es: El manual da tamaños sueltos. Aquí cada intervalo empieza en uno de ellos, y acaba donde vuelve a cambiar la pendiente.
axes:
  diameter: {unit: mm, by: bands, edge: upper, meaning: {en: nominal diameter, es: diámetro nominal}}
rows:
  - [[150, 200], 2.5]
  - [[200, 250], 2.0]
  - [[250, 300], 1.5]
  - [[300, 350], 1.0]
  - [[350, 450], 0.7]
  - [[450, 500], 0.6]
  - [[500, 600], 0.5]
  - [[600, 700], 0.4]
  - [[700, 900], 0.3]
examples:
  - {diameter: 200 mm, expect: 2.0 m/km}
  - {diameter: 100 mm, expect: null}
