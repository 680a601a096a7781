too-long:
  en: a plan may have {steps} steps and {trains} trains at most; use "rozkaz audit" for long records
  pl: plan może mieć najwyżej {steps} kroków i {trains} pociągów; do długich zapisów służy „rozkaz audit”
  hu: egy tervben legfeljebb {steps} lépés és {trains} vonat lehet; hosszú naplóhoz a „rozkaz audit” való
no-station:
  en: the plan does not name its station; add "station"
  pl: plan nie wskazuje stacji; dopisz „station”
  hu: a terv nem nevezi meg az állomást; pótolja a „station” mezőt
backwards:
  en: "time runs backwards: {time} comes after {before}"
  pl: "czas się cofa: {time} stoi po {before}"
  hu: "visszafelé halad az idő: {before} után {time} következik"
order-steps:
  en: Correct the time or move the step. For a later day, write the date before the time.
  pl: Popraw godzinę albo przenieś krok. Dla następnego dnia wpisz datę przed godziną.
  hu: Javítsa az időt, vagy helyezze át a lépést. Későbbi napnál írja a dátumot az idő elé.
unknown-action: {en: 'unknown action "{name}"', pl: "nieznana czynność „{name}”", hu: "ismeretlen művelet: „{name}”"}
unknown-field:
  en: '"{action}" has no field "{name}"'
  pl: czynność „{action}” nie ma pola „{name}”
  hu: a(z) „{action}” műveletnek nincs „{name}” mezője
field-twice:
  en: '"{name}" is given twice, under two spellings'
  pl: „{name}” podano dwa razy, pod dwiema nazwami
  hu: „{name}” kétszer szerepel, két írásmóddal
field-needed:
  en: '"{action}" needs "{name}"'
  pl: czynność „{action}” wymaga pola „{name}”
  hu: a(z) „{action}” művelethez kell a(z) „{name}” mező
add-field:
  en: Give "{name}", or "?" if it is not known.
  pl: Podaj „{name}” albo „?”, jeśli nie wiadomo.
  hu: Adja meg a(z) „{name}” értékét, vagy írjon „?”-et, ha nem ismert.
unknown-fact:
  en: '"{name}" is not something that a plan can say of a {kind}'
  pl: plan nie może podać „{name}” dla obiektu rodzaju {kind}
  hu: "a terv nem adhat meg „{name}” adatot ehhez: {kind}"
unknown-kind:
  en: unknown kind of object "{name}"
  pl: nieznany rodzaj obiektu „{name}”
  hu: "ismeretlen objektumfajta: „{name}”"
bad-initial:
  en: '"{name}" must be an object followed by its facts, as in 3: {{position: reverse}}'
  pl: "„{name}” musi być obiektem z jego faktami, np. 3: {{position: reverse}}"
  hu: "„{name}” egy objektum legyen a tényeivel, például 3: {{position: reverse}}"
train-twice:
  en: train {name} is listed twice
  pl: pociąg {name} figuruje dwa razy
  hu: a(z) {name} vonat kétszer szerepel

skipped: {en: not done before this step, pl: nie wykonano przed tym krokiem, hu: e lépés előtt elmaradt}
unfinished: {en: left undone, pl: pozostało niewykonane, hu: elvégzetlen maradt}
wrong-role: {en: done by the wrong role, pl: wykonał niewłaściwy pracownik, hu: nem az arra kijelölt dolgozó végezte}
overdue: {en: "it was due by {deadline}", pl: "termin minął o {deadline}", hu: "a határidő {deadline} volt"}
not-done-yet: {en: it was due before this step, pl: należało to zrobić przed tym krokiem, hu: e lépés előtt kellett volna}
never-done:
  en: it is still due when the plan ends
  pl: nie wykonano tego do końca planu
  hu: a terv végéig nem történt meg
time-unknown:
  en: it was done, but a time is missing
  pl: wykonano to, ale brakuje godziny
  hu: megtörtént, de hiányzik egy időpont
no-order:
  en: the train holds no order {order} for this
  pl: pociąg nie ma na to rozkazu {order}
  hu: a vonatnak erre nincs írásbeli rendelkezése ({order})
order-differs:
  en: "the order that was handed over is wrong in: {fields}"
  pl: "w doręczonym rozkazie nie zgadza się: {fields}"
  hu: "a kézbesített rendelkezésben hibás: {fields}"
order-incomplete:
  en: the order that was handed over cannot be compared in full
  pl: doręczonego rozkazu nie da się w pełni porównać
  hu: a kézbesített rendelkezés nem vethető össze teljesen
see-step: {en: "see step {step}", pl: "zob. krok {step}", hu: "lásd: {step}. lépés"}
set-at: {en: "since step {step}", pl: "od kroku {step}", hu: "{step}. lépés óta"}
from-start: {en: since the start, pl: od początku, hu: kezdettől}
cannot-tell:
  en: "Cannot be decided without {missing}: {title}"
  pl: "Nie da się rozstrzygnąć bez {missing}: {title}"
  hu: "Nem dönthető el, mert hiányzik ({missing}): {title}"
supply:
  en: Give {missing} in the plan or the station, and check again.
  pl: Uzupełnij {missing} w planie lub opisie stacji i sprawdź ponownie.
  hu: "Pótolja a tervben vagy az állomás leírásában, majd ellenőrizze újra: {missing}."
left-open:
  en: "The rule leaves this case open: {title}"
  pl: "Reguła nie rozstrzyga tego przypadku: {title}"
  hu: "A szabály ezt az esetet nem dönti el: {title}"
judge-it:
  en: Judge it yourself by the clause.
  pl: Oceń to samodzielnie na podstawie przepisu.
  hu: Döntse el maga az előírás alapján.
needs:
  en: "the record does not show: {actions}"
  pl: "zapis nie obejmuje: {actions}"
  hu: "a feljegyzés nem tartalmazza: {actions}"
cut-short:
  en: the record stops before this was due
  pl: zapis kończy się przed terminem
  hu: a feljegyzés az esedékesség előtt véget ér
no-edition:
  en: The pack {pack} has no edition for {date}.
  pl: Pakiet {pack} nie ma wydania obowiązującego {date}.
  hu: "A(z) {pack} csomagnak nincs kiadása erre a napra: {date}."
no-edition-remedy:
  en: Check the plan's date, or add the rules that were in force then.
  pl: Sprawdź datę planu albo dodaj przepisy, które wtedy obowiązywały.
  hu: Ellenőrizze a terv dátumát, vagy vegye fel az akkor hatályos szabályokat.
no-regulation:
  en: No regulation is in force at this station, so only what is physically possible was checked.
  pl: Na tej stacji nie obowiązuje żaden pakiet przepisów, więc sprawdzono tylko to, co fizycznie możliwe.
  hu: Ezen az állomáson nincs hatályos szabály, ezért csak a fizikai lehetségesség lett ellenőrizve.
no-regulation-remedy:
  en: List the packs that apply under "packs" in the station, or accept its draft rules.
  pl: Wpisz obowiązujące pakiety w polu „packs” stacji albo zatwierdź projekty reguł.
  hu: Sorolja fel az állomás „packs” mezőjében az érvényes csomagokat, vagy fogadja el a szabálytervezeteket.
not-covered:
  en: No pack of this station regulates "{action}", so this move was not judged.
  pl: Żaden pakiet tej stacji nie reguluje czynności „{action}”, więc tej jazdy nie oceniono.
  hu: Az állomás egyik csomagja sem szabályozza a(z) „{action}” műveletet, ezért ez a mozgás nem lett értékelve.
not-covered-remedy:
  en: Add the country's general traffic pack to the station's "packs"; "rozkaz rules" lists them.
  pl: Dopisz w polu „packs” stacji ogólny pakiet przepisów ruchu; wykaz podaje „rozkaz rules”.
  hu: Vegye fel az állomás „packs” mezőjébe az általános forgalmi csomagot; a „rozkaz rules” felsorolja őket.
two-editions:
  en: The plan is dated {date}, but the rules change on {day} and some steps fall on the other side of that day.
  pl: Plan ma datę {date}, ale przepisy zmieniają się {day}, a część kroków wypada po drugiej stronie tej daty.
  hu: A terv dátuma {date}, de a szabályok változnak ({day}), és néhány lépés e nap másik oldalára esik.
two-editions-remedy:
  en: Correct the date, split the plan at that day, or use "rozkaz audit".
  pl: Popraw datę, podziel plan w tym dniu albo użyj „rozkaz audit”.
  hu: Javítsa a dátumot, ossza ketté a tervet azon a napon, vagy használja a „rozkaz audit” parancsot.
one-channel:
  en: "Judged by one channel only: durable-rules is not in use."
  pl: "Oceniono tylko jednym kanałem: durable-rules nie jest używany."
  hu: "Csak egy csatorna értékelt: a durable-rules nincs használatban."
unrelated:
  en: The amendment {amendment} concerns none of this station's packs.
  pl: Zmiana {amendment} nie dotyczy żadnego pakietu tej stacji.
  hu: A(z) {amendment} módosítás az állomás egyik csomagját sem érinti.
drafts:
  en: "Draft rules that nobody has accepted, and that were not applied: {count}."
  pl: "Niezatwierdzone projekty reguł, których nie zastosowano: {count}."
  hu: "El nem fogadott, ezért nem alkalmazott szabálytervezetek: {count}."
