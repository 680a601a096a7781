# For any station with key locks, in either country. No national clause on the custody of keys was at hand: these rules
# generalise what one station's regulation demands. A station's own pack should take their place.
format: 1
id: key-custody
title: {en: Custody of points keys, pl: Piecza nad kluczami zwrotnic, hu: A váltókulcsok őrzése}

examples:
  station:
    id: key-store
    points: [{id: 1}, {id: 2, in_use: no}]
    locks: [{id: cabinet}, {id: office}]
    keys: [{id: 1+, kept: cabinet}, {id: 2+, kept: cabinet, in_use: no}]

rules:
  - id: custody.key-in-use
    kind: guard
    severity: warning
    title: {en: Keys of disused points stay where they are, pl: Kluczy od zwrotnic nieczynnych się nie wydaje, hu: A használaton kívüli váltók kulcsa a helyén marad}
    on: take-key
    require: key.in_use
    message:
      en: Key {key} is taken, though the register does not list it as in use.
      pl: Pobrano klucz {key}, którego wykaz nie podaje jako czynnego.
      hu: Kivették a(z) {key} kulcsot, pedig a jegyzék szerint nincs használatban.
    remedy:
      en: Check the key's number, or correct the register.
      pl: Sprawdź numer klucza albo popraw wykaz.
      hu: Ellenőrizze a kulcs számát, vagy javítsa a jegyzéket.
    source: &practice
      document: General practice, after the regulation of Grodków Śląski (działka 67)
      edition: Rozkaz's generalisation
      clause: "3"
      confirmed: unconfirmed
    examples:
      - {expect: pass, steps: [{actor: shunter, action: take-key, key: 1+}]}
      - {expect: fail, steps: [{actor: shunter, action: take-key, key: 2+}]}

  - id: custody.points-locked-again
    kind: obligation
    title: {en: Points that were unlocked are locked again, pl: Otwartą zwrotnicę trzeba znów zamknąć, hu: A kinyitott váltót újra le kell zárni}
    per: points
    after: {on: unlock}
    then: {on: lock}
    message:
      en: "{points} is left unlocked."
      pl: "{points} pozostaje niezamknięta."
      hu: "{points} lezáratlanul marad."
    remedy:
      en: Lock {points}, and put the key back.
      pl: Zamknij {points} i odłóż klucz.
      hu: "Zárja le ({points}), és tegye vissza a kulcsot."
    source: {<<: *practice, clause: "6.14"}
    examples:
      - {expect: pass, steps: [{action: unlock, points: 1}, {action: lock, points: 1}]}
      - {expect: fail, steps: [{action: unlock, points: 1}]}

  - id: custody.keys-put-back
    kind: guard
    title: {en: At the end the keys are put back, pl: Na koniec klucze wracają na miejsce, hu: A végén a kulcsok visszakerülnek a helyükre}
    on: end
    require: every k in station.keys has k.place.role is nothing and (k.place.lock.kind is not store or k.place in [k.home, k.original.home])
    message:
      en: "These keys are not put back: {objects}."
      pl: "Nie odłożono kluczy: {objects}."
      hu: "Ezek a kulcsok nem kerültek vissza: {objects}."
    remedy: {en: Return each key to its place., pl: Zwróć każdy klucz na jego miejsce., hu: Tegyen vissza minden kulcsot a helyére.}
    source: {<<: *practice, clause: "6.14"}
    examples:
      - {expect: pass, steps: [{actor: shunter, action: take-key, key: 1+}, {actor: shunter, action: return-key, key: 1+}]}
      - {expect: fail, steps: [{actor: shunter, action: take-key, key: 1+}]}
      - {expect: fail, steps: [{actor: shunter, action: take-key, key: 1+}, {actor: shunter, action: insert-key, key: 1+, into: office}]}
