id: mx-mapas-slope-fibre-cement
version: 1.0.0
title: {en: Least slope of a sanitary sewer of fibre cement (MAPAS), es: Pendiente mínima de una atarjea de fibrocemento (MAPAS)}
source: {id: mx-mapas-20, at: Tabla 3.3}
gives: {quantity: slope, unit: m/km}
note:
  en: The manual lists single sizes. Each band here starts at a listed size, and ends where the slope next changes.
  es: El manual da tamaños sueltos. Aquí cada intervalo empieza en uno de ellos, y acaba donde vuelve a cambiar la pendiente.
axes:
  diameter: {unit: mm, by: bands, edge: upper, meaning: {en: nominal diameter, es: diámetro nominal}}
rows:
  - [[150, 200], 3.0]
  - [[200, 250], 2.0]
  - [[250, 350], 1.5]
  - [[350, 400], 1.0]
  - [[400, 450], 0.8]
  - [[450, 500], 0.7]
  - [[500, 600], 0.6]
  - [[600, 750], 0.5]
  - [[750, 900], 0.4]
  - [[900, 1200], 0.3]
  - [[1200, 1900], 0.2]
  - [[1900, 2000], 0.1]
examples:
  - {diameter: 200 mm, expect: 2.0 m/km}
  - {diameter: 100 mm, expect: null}
