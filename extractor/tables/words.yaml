# The words of headings, titles and cells, by what they mean. Case, accents and punctuation are ignored.
# `tor` is a whole word, `zwrotnic*` a beginning, `*kulcs*` any part of a compound. Commas part the entries.

# ---- What a list is about
points:
  pl: zwrotnic*, rozjazd*, rozjezdzie, zwr, zw, rozj, rz
  hu: "*valto, *valtok*, valto*, kitero, kiterok*, kiteroszam*"
  en: point, points, switch*, turnout*
derailer:
  pl: wykolejnic*, wykol, wyk
  hu: "*siklaszto*, *saru, *saruk*, vaganyzaro*"
  en: derail*, trap points, catch points
key:
  pl: klucz*
  hu: "*kulcs*"
  en: key, keys
track:
  pl: tor, toru, tory, torow
  hu: "*vagany, *vaganyok*, vaganysz*, vaganyjegyz*, vg"
  en: track, tracks, siding, sidings, road
onto-track: {pl: "torze, torem", hu: "vaganyra, vaganyhoz", en: "onto track"}
route:
  pl: przebieg*, tablica zaleznosci, tablicy zaleznosci
  hu: "*vaganyut*, menet, menetek*, menetirany*, lezarasi tablazat, elzarasi tablazat"
  en: route*, locking table, control table
crossing:
  pl: przejazd, przejazdu, przejazdy, przejazdow
  hu: "*atjaro*"
  en: crossing*
signal:
  pl: semafor*, sygnalizator*, tarcza
  hu: "*jelzo, *jelzok, *jelzoje"
  en: signal, signals
# Lists that a station file has no place for. Their columns often name a track.
other-list:
  pl: ramp*, plac, place ladunk*, placu, waga, wagi, skrajnik*, peron*, zuraw*, magazyn*
  hu: rakodo, rakodok, rakodoter*, *merleg*, peron*, rakminta*
  en: ramp*, weighbridge*, platform*, crane*, loading gauges

# ---- Columns
ordinal:
  pl: lp, l p, poz, liczba porzadkowa, nr kolejny, nr porz*, krok, nr kroku, nr wpisu
  hu: sorszam*, ssz, s sz, sorsz, sor, lepes, tetel*
  en: item, row, step, seq*, serial, entry no, s n, ordinal
number:
  pl: nr, numer*, oznaczeni*, symbol*, identyfikator*
  hu: szam, szama, *oszam*, *szama, sz, jel, jele, jeloles*, azonosito*
  en: "no, number*, num, id, ids, identifier, designation, ref, reference, code, label, mark"
name:
  pl: nazwa, opis*
  hu: nev, neve, megnevezes*, leiras*
  en: name, description
equipment:
  pl: urzadzeni*, obiekt*, element*
  hu: berendezes*, objektum*, elem, eszkoz*, targy
  en: device, equipment, object, asset, element, target
type:
  pl: rodzaj*, typ, typu, kategori*
  hu: "*fajta*, *tipus*, jelleg*, kategori*"
  en: kind, type, category, class
in-use:
  pl: uzywan*, uzyw, uzywa, uzytk, funkcjonuj*, czynn, czynna, czynny, czynne, czynnych, czynnej, czynnego, uzyci*, uzytkowan*, uzytku, eksploatowan*, w eksploatacji, eksploatacja, z eksploatacji, aktywn*, wykorzystywan*, w ruchu
  hu: hasznalat*, hasznalt*, hasznalva, hasznaljak, uzemel*, uzemben, uzemi, uzemen, uzemkepes*, aktiv*, mukod, mukodik, mukodo, forgalomban
  en: in use, used, of use, in service, of service, active, operational, in operation, usage, working, enabled, live, utilised, utilized
disused:
  pl: nieczynn*, nieuzywan*, nieuzytkowan*, nieeksploatowan*, nieaktywn*, niewykorzyst*, wylaczon*, wycofan*, zlikwidowan*, zdemontowan*, rozebran*, zamkniet* dla ruchu
  hu: inaktiv*, uzemkeptelen*, hasznalhatatlan*, megszunt*, megszuntet*, elbontva, elbontott, kizarva, kizart
  en: disused, disabled, unused, inactive, decommissioned, withdrawn, abandoned, removed, closed to traffic
# A remark that may mean disused, for good or for a while.
barred:
  pl: zamkniety, zamkniet* na stale, zamkniet* od, zakaz wjazdu, zakaz jazdy, nieprzejezdn*
  hu: jarhatatlan*, behaladni tilos, vaganyzar alatt, veglegesen lezar*
  en: closed, no entry, impassable, permanently locked, permanently clamped
negation: {pl: "nie, poza, bez", hu: "nem, nincs, kivul*", en: "not, out, non"}
status: {pl: "stan, status*", hu: "allapot*, statusz*", en: "state, condition"}
normal:
  pl: zasadnicz*, polozeni*, pozycj*, normaln*, podstawow*
  hu: szabvanyos*, *allas, *allasa, *allasban, alaphelyzet*, helyzet*
  en: normal*, position*, lie, lies, setting*, default
lock:
  pl: zamek, zamki, zamka, zamku, zamkiem, zamkow*, zamkami, zamknieci*, zamyk*, elektrozam*
  hu: "*zar, *zarak, *zarral, *zarban, *zarja*, *zarhato*, *zaras"
  en: lock, locks, lockable, padlock*, keylock*
locked: {pl: "zamkniet*", hu: "lezarva, lezart, zarva", en: "locked, clamped"}
operation:
  pl: nastawiani*, nastawieni*, nastawian*, przestawian*, naped*, sposob obslugi, obsluga
  hu: "*allitas*, mukodtet*, kezeles*"
  en: operation, operated, worked, drive, control, actuat*
depends:
  pl: uzalez*, zalez, zaleznos*, zalezn*, zalezy, powiazan*, sprzezon*
  hu: "*fugges*, fugg, fuggo*, kapcsolat*, kapcsolodo*"
  en: depend*, interlock*, linked, coupled, paired, locked with
kept:
  pl: przechow*, miejsce, miejsca, gdzie, lokalizacj*, znajduj*, dyspozycj*, dysponent*, zdeponowan*
  hu: "*orzes*, orzik, orzi, orizni, orizve, orizzuk, orzendo*, tarol*, hely, helye, hol, talalhato*, elhelyez*"
  en: kept, keep, stored, storage, store, location, where, place, held, custod*, home
spare:
  pl: zapas*, rezerw*, duplikat*, wtorn*
  hu: tartalek*, potkulcs*, masodkulcs*, masodpeldany*, pot
  en: spare*, duplicate*, backup, reserve
released-by:
  pl: zwalniany przez, zwalniany kluczem, uwalniany przez, uwalniany kluczem, zwolniony przez, zwalniajac*, uwalniajac*, nadrzedn*, zalezy od, zalezny od, uzalezniony od
  hu: felszabadito, felszabaditoja, mi szabaditja, ettol fugg
  en: released by, freed by, depends on, parent, master, requires
releases:
  pl: zwalnia*, uwalnia*, zwolni*, uwolni*, wyzwala*, odblokow*, podrzedn*
  hu: "*szabadit*, *szabadul*, felold*, kiold*, oldja, old"
  en: releas*, free, frees, freed
opens: {pl: "otwiera*, zamyka, dotyczy", hu: "nyit*, zarja", en: "opens, unlocks, fits, locks"}
length: {pl: "dlugos*, dl", hu: "*hossz*", en: "length*, long, metres, meters"}
purpose:
  pl: przeznaczeni*, funkcj*, cel
  hu: rendeltetes*, funkcio*, cel, celja
  en: purpose, function, role, use
note:
  pl: uwag*, komentarz*, adnotacj*, notatk*
  hu: megjegyzes*, megj, eszrevetel*
  en: note, notes, remark*, comment*
# Known columns that no rule reads. They are kept in the item's note.
detail:
  pl: oswietl*, nieoswietl*, latarni*, skrajni*, elektryfik*, zelektryfik*, siec, pochyleni*, ogrzew*, okreg*, ilosc, liczba, sztuk, szt, rejestr, rejestru, plomb*, zaplomb*, podpis*, pojemnos*, odleglos*, sygnal, obowiaz*, data
  hu: "*vilagit*, *vilagos*, urszelveny*, villamosit*, felsovezetek*, lejt*, futes*, korzet*, darab*, db, olom*, alairas*, tavolsag*, datum*"
  en: lit, light*, illuminat*, lamp*, gauge, electrifi*, gradient, heat*, quantity, qty, copies, sealed, signature*, capacity, distance, date
km: {pl: "km, kilometr*", hu: "szelveny*", en: "chainage, kilomet*"}
speed: {pl: "predkos*, szybkos*, vmax", hu: "*sebesseg*", en: speed}
from: {pl: "z, ze, od, skad, poczat*", hu: "honnan, kezd*, felol", en: "from, start, origin"}
to: {pl: "do, na, dokad, koniec, docelow*", hu: "hova, celvagany*, cel, vege, fele", en: "to, end, destination"}
line: {pl: "szlak*, linia, linii", hu: "vonal*, nyilt*", en: "line"}
flank: {pl: "ochron*", hu: "vedo*, oldalvedel*", en: "flank*, protect*"}
conflicts:
  pl: sprzeczn*, wyklucz*, kolizyjn*, konflikt*
  hu: kizart*, kizaro*, kizaras*, ellentetes*, veszelyeztet*, tiltott*, utkozo*
  en: conflict*, exclu*, opposing, incompatible

# ---- Cells
"yes": {pl: "tak, t, jest, posiada, ma, prawda", hu: "igen, i, van, igaz", en: "yes, y, true, 1"}
"no": {pl: "nie, falsz", hu: "nem, hamis", en: "no, n, false, 0"}
none:
  pl: brak, nie ma, niema, nie dotyczy, nd, n d, nie posiada, niezalezn*, nieuzalezn*, bez uzalezni*, bez zalezno*, nie uzalezni*, bez zamka, zadn*, nic
  hu: nincs, nincsen, nincsenek, fuggetlen*, nem fugg*, semmi*
  en: none, nil, n a, nothing, independent, not applicable, missing
ditto:
  pl: j w, jw, jak wyzej, tamze, to samo, ts
  hu: ua, u a, uaz, ugyanaz, ugyanott, uo, mint fent, mint fenn, mint elobb, detto
  en: ditto, as above, same, same as above, idem
plus:
  pl: plus*, zasadnicz*, wprost, nalozon*, zalozon*
  hu: plusz*, e, egyenes*, szabvanyos*, alapallas*
  en: normal*, n, straight, "on"
minus:
  pl: minus*, przelozon*, zdjet*, zwrotny
  hu: minusz*, k, kitero, kiterobe*, kitero irany*, atallitott*
  en: reverse*, r, diverging, "off"
hand: {pl: "r, recz*, miejscow*", hu: "helyszin*, kezi*, helyi, h", en: "hand*, manual*, local*, ground, lever"}
power:
  pl: e, el, elektr*, m, mech*, pedni*, central*, scentral*, zdaln*, z nastawni
  hu: kozpont*, villamos*, vonovezetek*, motor*, tavvez*, gepi
  en: power*, electric*, motor*, remote*, central*, machine, mechanical*
main: {pl: "glown*, gl, szlakow*", hu: "*fovagany*, atmeno*, fo", en: "main, running, through, loop"}
side:
  pl: boczn*, wyciagow*, ladunkow*, odstawcz*, postojow*, zeberk*, zdawcz*, manewrow*
  hu: mellek*, rakodo*, kihuzo*, tarolo*, csonka*, ipar*, raktar*
  en: side, siding, loading, stabling, storage, headshunt, yard, goods, spur
dead-end: {pl: "zeberk*, slepy, wyciagow*", hu: "csonka*, kihuzo*", en: "dead end, headshunt, stub, spur"}
entry: {pl: "wjazd*, wj", hu: "bejar*, behalad*, be", en: "entry, arriv*, home, inbound, reception"}
exit: {pl: "wyjazd*, wyj", hu: "kijar*, kihalad*, ki", en: "exit, depart*, start*, outbound"}
through: {pl: "przelot*, bez zatrzymania", hu: "athalad*", en: "through"}
shunt: {pl: "manewr*", hu: "tolat*", en: "shunt*"}
sealed: {pl: "zaplomb*, plomb*", hu: "*olomzar*, *olmoz*, *plomb*", en: "sealed"}
# A sentence says where keys are with one of these verbs, or by naming such a place.
keeping:
  pl: przechowuje sie, przechowuje, sa przechowywane, jest przechowywany, przechowywane sa, przechowywany jest, przechowywan*, nalezy przechowywac, znajduj* sie, wisza, wisi
  hu: kell orizni, kell tarolni, kell tartani, orzik, orzi, orizzuk, taroljak, taroljuk, talalhato*, orzesi helye, vannak, van
  en: are kept, is kept, kept, are held, is held, are stored, is stored, stored, hang, hangs
store:
  pl: szaf*, tablic*, skrzyn*, kontener*, nastawni, nastawnia, dyzurn*, sejf*, kaset*, posterun*, sekcj*, ise, dyspozycj*, biur*
  hu: "*szekreny*, *tabla, *tablan, *iroda*, *orhely*, *szolgalattevo*, allitokozpont*, *fonok*"
  en: cabinet, board, box, safe, office, cabin, dispatcher*, signaller*, cupboard, container
# One place, under its short and its long name.
depot: {pl: "ise, sekcj* eksploatacji", hu: "pft, palyafenntartas*", en: "depot"}
# Words that say nothing by themselves.
filler:
  pl: czy, jest, sa, sie, i, lub, albo, oraz, w, we, na, u, z, ze, do, od, dla, przy, wykaz, stacyjn*, m
  hu: a, az, es, vagy, e, illetve, ill, jegyzek*, allomasi
  en: the, of, or, and, in, at, on, is, are, it, with, by, for, list
station: {pl: "stacja, stacji, posterunek, bocznica", hu: "allomas, szolgalati hely", en: station}

# ---- Plans and key logs
time: {pl: "godz*, czas, czasu", hu: "ido, ideje, idopont*, ora, perc", en: "time, timestamp, datetime, hour, when, clock"}
date: {pl: "data, daty, dzien, dnia", hu: "datum*, nap, napja, kelt", en: "date, day"}
action:
  pl: czynnosc*, akcj*, operacj*, dzialani*, zdarzeni*
  hu: muvelet*, tevekenyseg*, cselekves*, esemeny*, teendo*, feladat*
  en: action*, operation*, activity, event, task, transaction
person:
  pl: wykonawc*, kto, komu, pracownik*, osob*, nazwisk*, imie, wykonal*, wykonuj*, odpowiedzialn*
  hu: vegrehajto*, ki, kinek, dolgozo*, szemely*, nev, neve, vegzi, vegezte, felelos*
  en: actor, who, person, employee, staff, name, holder, by, user, worker
role: {pl: "stanowisk*, funkcj*, rola", hu: "munkakor*, beosztas*, szerep*", en: "role, job, post held"}
issued:
  pl: wydan*, pobran*, pobra*, pobieraj*, wydano, wyjec*
  hu: "*kiadas*, kiadva, *kivetel*, kivette, felvetel*, felvette, atvevo*, atvette, atvetel*, elvitte"
  en: issue, issued, out, taken, take, borrow*, drawn
returned:
  pl: zwrot, zwrotu, zwroc*, zwracaj*, zdan*, zdal*, zdaj*, oddan*, oddal*
  hu: "*vissza*, *leadas*, leadta, leadva"
  en: return*, back, in
planned: {pl: "planowan*, przewidywan*, termin", hu: "tervezett, varhato, hatarid*", en: "planned, expected, due"}
handed: {pl: "przekaz*", hu: "*atadas*, atadva", en: "handed over, hand over, handover, transfer*"}
lost: {pl: "zgub*, zagub*, zagin*, utrat*", hu: "*elveszt*, elveszett", en: "lost, loss"}
# The one who hands a key out or takes it back, and so does not hold it.
custodian:
  pl: wydal*, wydajac*, przyjal*, przyjela, przyjmujac*, podpis*
  hu: kiadta, kiado*, visszavette, visszavevo*, alairas*
  en: issued by, issuer, received by, signature*, initials
details: {pl: "parametr*, szczegol*, dane", hu: "reszlet*, adatok, parameter*", en: "detail*, fields, argument*"}
train: {pl: "pociag*, poc", hu: "vonat, vonatszam*, vonatok", en: "train, trains"}
fact: {pl: "cecha, fakt", hu: "tulajdonsag, teny", en: "fact, property"}
value: {pl: wartosc, hu: ertek, en: value}
title: {pl: tytul, hu: cim, en: title}
amendments: {pl: "zmiany, zmiany przepisow", hu: "modositas*", en: "amendment*"}
unrecorded: {pl: "nierejestrowane", hu: "nem rogzitett", en: unrecorded}
open-ended: {pl: "zapis urwany, zapis niepelny", hu: befejezetlen, en: open ended}
plan: {pl: "planu, plan", hu: "terv", en: "plan"}
done: {pl: "wykonan*, wykonyw*", hu: "elvegz*, vegrehajt*", en: "done, performed"}
# One who takes or returns a key, where the heading has no other word for a person.
holder:
  pl: pobral*, pobierajac*, zwrocil*, zwracajac*, zdal, zdala, zdajac*, oddal*, odbiorc*, odebral*
  hu: atvevo*, atvette, felvette, kivette, elvitte, leadta, leado, visszaadta, visszahozta
  en: borrower, recipient
