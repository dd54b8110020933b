id: co-ras-manhole-diameter
version: 1.0.0
title: {en: Least diameter of a manhole (RAS), es: Diámetro mínimo de una estructura de conexión (RAS)}
source: {id: co-ras-2017, at: "art. 154.3, Tabla 19"}
gives: {quantity: manhole_diameter, unit: m}
axes:
  diameter: {unit: mm, by: bands, edge: lower, meaning: {en: largest pipe connected, es: mayor tubería conectada}}
rows:
  - [[200, 500], 1.20]
  - [[500, 750], 1.50]
  - [[750, 900], 1.80]
examples:
  - {diameter: 500 mm, expect: 1.2}
  - {diameter: 1 m, expect: null}
