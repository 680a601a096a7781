no-register:
  en: no list of points, keys or tracks and no locking table was recognised
  pl: nie rozpoznano wykazu zwrotnic, kluczy ani torów, ani tablicy zależności
  hu: nem ismerhető fel váltó-, kulcs- vagy vágányjegyzék, sem lezárási táblázat
expected-headings:
  en: Give each table a header row, such as "Points no.", "In use", "Depends on". "rozkaz template --kind register" writes one.
  pl: Dodaj wiersz nagłówka, np. „Nr zwrotnicy”, „Czy używana”, „Uzależnienie”. Wzór daje „rozkaz template --kind register”.
  hu: Adjon fejlécet, például „Váltó száma”, „Használatban”, „Függés”. Mintát a „rozkaz template --kind register” ad.
other-table:
  en: 'The table "{name}" ({rows} rows) is not a list of points, keys, tracks, routes or crossings, and was not read.'
  pl: "Tabela „{name}” (wierszy: {rows}) nie jest wykazem zwrotnic, kluczy, torów, przebiegów ani przejazdów; pominięto ją."
  hu: "A(z) „{name}” táblázat ({rows} sor) nem váltók, kulcsok, vágányok, vágányutak vagy átjárók jegyzéke; kimaradt."
unknown-column:
  en: 'The column "{heading}" was not understood. Its cells are kept only as notes.'
  pl: Nie rozpoznano kolumny „{heading}”. Jej komórki zachowano tylko jako uwagi.
  hu: A(z) „{heading}” oszlop nem értelmezhető. Cellái csak megjegyzésként maradnak meg.
guessed-column:
  en: 'The column "{heading}" was read as "{field}", judging by its cells.'
  pl: Kolumnę „{heading}” odczytano jako „{field}” na podstawie jej komórek.
  hu: "A(z) „{heading}” oszlop a cellái alapján így lett beolvasva: „{field}”."
doubtful-use:
  en: 'The yes or no under "{heading}" may say what is in use, so that is left unknown. Add or rename an "In use" column.'
  pl: Tak i nie pod „{heading}” mogą oznaczać używanie, więc pozostaje ono nieznane. Dodaj kolumnę „Czy używana”.
  hu: A(z) „{heading}” oszlop a használatot is jelentheti, ezért az ismeretlen marad. Legyen „Használatban” oszlop.
stray-row:
  en: 'This row within a table was not read: "{text}"'
  pl: "Tego wiersza w tabeli nie odczytano: „{text}”"
  hu: "A táblázatnak ez a sora nem lett beolvasva: „{text}”"
text-unread:
  en: 'This text is in no table and lists no keys, so it was not read: "{text}"'
  pl: "Ten tekst jest poza tabelą i nie wymienia kluczy, więc go pominięto: „{text}”"
  hu: "Ez a szöveg táblázaton kívül áll, és nem sorol fel kulcsot, ezért kimaradt: „{text}”"
listed-again:
  en: "{name} has a second row; the first is at {first}. Both were read."
  pl: "{name} ma drugi wiersz; pierwszy jest w {first}. Odczytano oba."
  hu: "{name} másodszor szerepel; az első sor: {first}. Mindkettő be lett olvasva."
no-id:
  en: "The row has no number or name, and was not read: {row}"
  pl: "Wiersz nie ma numeru ani nazwy i nie został odczytany: {row}"
  hu: "A sornak nincs száma vagy neve, ezért kimaradt: {row}"
bad-id:
  en: '"{value}" is not a number such as 3, 1a, II or Wk6. The row was not read.'
  pl: „{value}” nie jest numerem w rodzaju 3, 1a, II lub Wk6. Wiersza nie odczytano.
  hu: „{value}” nem olyan szám, mint 3, 1a, II vagy Wk6. A sor kimaradt.
turned-into-date:
  en: '"{value}" is a date: the spreadsheet has probably changed an entry like 3/4. Format the cell as text and retype it.'
  pl: „{value}” to data; arkusz zapewne zmienił wpis w rodzaju 3/4. Sformatuj komórkę jako tekst i wpisz go ponownie.
  hu: „{value}” dátum; a táblázatkezelő átalakíthatott egy 3/4 alakú beírást. Formázza szövegre, és írja be újra.
nothing-above:
  en: '"{value}" refers to the cell above, and there is none.'
  pl: „{value}” odsyła do komórki powyżej, a takiej nie ma.
  hu: „{value}” a fölötte lévő cellára utal, de nincs ilyen.
use-blank:
  en: The cell does not say whether {name} is in use, so that is unknown. Write yes or no.
  pl: Komórka nie podaje, czy {name} jest w użyciu, więc nie wiadomo. Wpisz tak albo nie.
  hu: "A cella nem mondja meg, hogy {name} használatban van-e, így ez ismeretlen. Írja be: igen vagy nem."
release-in-remark:
  en: 'The remark "{value}" was not read as a dependency. Put the key in a column "Releases" or "Released by".'
  pl: Uwagi „{value}” nie odczytano jako uzależnienia. Wpisz klucz w kolumnie „Zwalnia” albo „Zwalniany przez”.
  hu: A(z) „{value}” megjegyzés nem számít függésnek. Írja a kulcsot „Felszabadítja” vagy „Felszabadító” oszlopba.
dependency-in-remark:
  en: 'The remark "{value}" was not read as a dependency. Put the numbers in a column "Depends on".'
  pl: 'Uwagi „{value}” nie odczytano jako uzależnienia. Wpisz numery w kolumnie „Uzależnienie”.'
  hu: 'A(z) „{value}” megjegyzés nem függésként lett beolvasva. A számokat a „Függés” oszlopba írja.'
turned-into-number:
  en: '"{value}" is a number, and may have been typed with {other} after the comma. Format the cell as text and retype it.'
  pl: '„{value}” jest liczbą, a po przecinku mogło być {other}. Sformatuj komórkę jako tekst i wpisz ją ponownie.'
  hu: 'A(z) „{value}” szám, és a vessző után {other} is állhatott. Formázza a cellát szövegként, és írja be újra.'
route-differs:
  en: 'Route {route} has "{value}" here, and "{first}" in an earlier row. The first was kept.'
  pl: 'Przebieg {route} ma tu „{value}”, a we wcześniejszym wierszu „{first}”. Zachowano pierwszą wartość.'
  hu: 'A(z) {route} vágányútnál itt „{value}” áll, egy korábbi sorban „{first}”. Az első maradt meg.'
use-doubted:
  en: '"{value}" may mean that it is disused, so that is left unknown. Add an "In use" column.'
  pl: „{value}” może oznaczać wyłączenie z użytku, więc nie wiadomo. Dodaj kolumnę „Czy używana”.
  hu: „{value}” azt is jelentheti, hogy használaton kívül van, így ez ismeretlen. Vegyen fel „Használatban” oszlopot.
use-unclear:
  en: '"{value}" under "{heading}" is not a clear "in use" or "disused", so that is unknown.'
  pl: „{value}” pod „{heading}” nie oznacza jasno „używana” ani „nieczynna”, więc nie wiadomo.
  hu: „{value}” („{heading}”) nem egyértelműen „használatban” vagy „használaton kívül”, így ez ismeretlen.
unclear-length:
  en: '"{value}" may be metres or thousands of metres'
  pl: „{value}” może oznaczać metry albo tysiące metrów
  hu: „{value}” métert és ezer métert is jelenthet
bad-length:
  en: "The length is unknown: {reason}. Write metres, such as 728 or 728/859."
  pl: "Długość jest nieznana: {reason}. Wpisz metry, np. 728 albo 728/859."
  hu: "A hossz ismeretlen: {reason}. Métert írjon, például 728 vagy 728/859."
bad-operation:
  en: '"{value}" is neither hand nor power working. Hand working is assumed.'
  pl: „{value}” nie oznacza nastawiania ręcznego ani scentralizowanego. Przyjęto ręczne.
  hu: „{value}” sem helyszíni, sem központi állítást nem jelent. Helyszíninek vettük.
bad-lock:
  en: '"{value}" does not say whether there is a lock. Write yes or no.'
  pl: „{value}” nie mówi, czy jest zamek. Wpisz tak albo nie.
  hu: "„{value}” nem mondja meg, van-e zár. Írja be: igen vagy nem."
bad-dependency:
  en: '"{value}" does not clearly name points or a derailer. Write their numbers, such as 4, Wk6.'
  pl: „{value}” nie wskazuje jasno zwrotnicy ani wykolejnicy. Wpisz numery, np. 4, Wk6.
  hu: „{value}” nem nevez meg egyértelműen váltót vagy sarut. Számokat írjon, például 4, Wk6.
bad-key:
  en: '"{value}" was not read: it is not a key such as 4+, 5- or 4+ (3+).'
  pl: Nie odczytano „{value}”; to nie jest klucz w rodzaju 4+, 5- lub 4+ (3+).
  hu: „{value}” kimaradt, mert nem olyan kulcs, mint 4+, 5- vagy 4+ (3+).
bad-position:
  en: 'Route {route} was left out: "{value}" does not give clear positions. Write them as 1+, 2-.'
  pl: Pominięto przebieg {route}, bo „{value}” nie podaje jasno położeń. Wpisz np. 1+, 2-.
  hu: A(z) {route} vágányút kimaradt, mert „{value}” nem ad meg egyértelmű állást. Írja így – 1+, 2-.
both-positions:
  en: "Route {route} was left out: it needs {name} in both positions."
  pl: Pominięto przebieg {route}, bo wymaga {name} w obu położeniach.
  hu: A(z) {route} vágányút kimaradt, mert {name} mindkét állását megköveteli.
unknown-route:
  en: 'Route {route} conflicts with "{name}", which has no row.'
  pl: Przebieg {route} jest sprzeczny z „{name}”, który nie ma wiersza.
  hu: A(z) {route} vágányút kizárja ezt – „{name}” –, de annak nincs sora.
rules-of:
  en: "The station takes the general rules of {country}: {packs}."
  pl: "Stacja przyjmuje przepisy ogólne kraju {country}: {packs}."
  hu: "Az állomásra az ország ({country}) általános szabályai érvényesek: {packs}."
assumed-in-use:
  en: "No list says whether these are in use, and they are taken to be: {names}."
  pl: "Żaden wykaz nie podaje, czy są używane; przyjęto, że tak: {names}."
  hu: "Egyik jegyzék sem mondja meg, használatban vannak-e; használtnak vettük: {names}."
assumed-entry:
  en: "The kind of these routes is not given, and they are taken as entries: {names}."
  pl: "Nie podano rodzaju tych przebiegów; przyjęto wjazdowe: {names}."
  hu: "E vágányutak fajtája nincs megadva; bejáratinak vettük: {names}."
prose-unread:
  en: '{count} lines of running text list no keys. "rozkaz extract" drafts rules from such text.'
  pl: "Wierszy tekstu ciągłego bez wykazu kluczy: {count}. Reguły z takiego tekstu tworzy „rozkaz extract”."
  hu: "{count} sor folyó szöveg nem sorol fel kulcsot. Ilyen szövegből a „rozkaz extract” készít szabályokat."
bad-remainder:
  en: this sheet of an exported station has been changed, and cannot be read
  pl: ten arkusz wyeksportowanej stacji został zmieniony i nie da się go odczytać
  hu: az exportált állomásnak ez a munkalapja megváltozott, és nem olvasható
delete-remainder:
  en: Delete the sheet, and import with --into to keep the rest of the station.
  pl: Usuń arkusz i zaimportuj z opcją --into, aby zachować resztę stacji.
  hu: Törölje a munkalapot, és importáljon az --into kapcsolóval, hogy az állomás többi része megmaradjon.
reread:
  en: Correct the cell. Until then it may hide other faults.
  pl: Popraw komórkę. Do tego czasu może ukrywać inne błędy.
  hu: Javítsa a cellát. Addig más hibákat is elfedhet.
cannot-update:
  en: the file cannot be rewritten with its comments ({reason}); nothing was changed
  pl: nie można przepisać pliku z zachowaniem komentarzy ({reason}); niczego nie zmieniono
  hu: a fájl nem írható át a megjegyzéseivel együtt ({reason}); semmi sem változott

# An exported workbook. Its headings and words must be among those of ../tables/words.yaml.
remainder:
  en: The rest of the station, for import. Do not edit this sheet.
  pl: Reszta danych stacji, potrzebna przy imporcie. Nie edytuj tego arkusza.
  hu: Az állomás többi adata az importáláshoz. Ezt a lapot ne szerkessze.
sheet-tracks: {en: Tracks, pl: Tory, hu: Vágányok}
sheet-points: {en: Points, pl: Zwrotnice, hu: Váltók}
sheet-derailers: {en: Derailers, pl: Wykolejnice, hu: Siklasztósaruk}
sheet-keys: {en: Keys, pl: Klucze, hu: Kulcsok}
sheet-routes: {en: Locking table, pl: Tablica zależności, hu: Lezárási táblázat}
id-tracks: {en: Track, pl: Nr toru, hu: Vágány száma}
id-points: {en: Points, pl: Nr zwrotnicy, hu: Váltó száma}
id-derailers: {en: Derailer, pl: Nr wykolejnicy, hu: Siklasztósaru jele}
id-keys: {en: Key, pl: Klucz, hu: Kulcs}
id-routes: {en: Route, pl: Przebieg, hu: Vágányút}
column-kind: {en: Kind, pl: Rodzaj, hu: Fajta}
column-in_use: {en: In use, pl: Czy w użyciu, hu: Használatban}
column-length: {en: Usable length (m), pl: Długość użyteczna (m), hu: Használható hossz (m)}
column-dead_end: {en: Dead end, pl: Żeberkowy, hu: Csonka}
column-note: {en: Notes, pl: Uwagi, hu: Megjegyzés}
column-normal: {en: Normal position, pl: Położenie zasadnicze, hu: Szabványos állás}
column-lockable: {en: Has a lock, pl: Czy ma zamek, hu: Van-e zár}
column-operation: {en: Worked by, pl: Sposób nastawiania, hu: Állítás módja}
column-depends_on: {en: Depends on, pl: Uzależnienie, hu: Függés}
column-releases: {en: Releases, pl: Zwalnia, hu: Felszabadítja}
column-kept: {en: Kept in, pl: Miejsce przechowywania, hu: Őrzési hely}
column-spare: {en: Spare kept in, pl: Miejsce klucza zapasowego, hu: Tartalékkulcs helye}
column-opens: {en: Opens, pl: Otwiera, hu: Nyitja}
column-position: {en: Position, pl: Położenie, hu: Állás}
column-signal: {en: Signal, pl: Sygnalizator, hu: Jelző}
column-from_line: {en: From line, pl: Ze szlaku, hu: Honnan (vonal)}
column-from_track: {en: From track, pl: Z toru, hu: Honnan (vágány)}
column-to_track: {en: To track, pl: Na tor, hu: Hová (vágány)}
column-to_line: {en: To line, pl: Na szlak, hu: Hová (vonal)}
column-points: {en: Points, pl: Zwrotnice, hu: Váltók}
column-flank: {en: Flank protection, pl: Ochronne, hu: Védőváltók}
column-conflicts: {en: Conflicts with, pl: Sprzeczne, hu: Kizárt menetek}
column-speed: {en: Speed (km/h), pl: Prędkość (km/h), hu: Sebesség (km/h)}
word-yes: {en: "yes", pl: tak, hu: igen}
word-no: {en: "no", pl: nie, hu: nem}
word-hand: {en: hand, pl: ręcznie, hu: helyszíni}
word-power: {en: power, pl: scentralizowane, hu: központi}
word-main: {en: main, pl: główny, hu: fővágány}
word-side: {en: side, pl: boczny, hu: mellékvágány}
word-entry: {en: entry, pl: wjazd, hu: bejárat}
word-exit: {en: exit, pl: wyjazd, hu: kijárat}
word-through: {en: through, pl: przelot, hu: áthaladás}
word-shunt: {en: shunting, pl: manewrowy, hu: tolatás}
