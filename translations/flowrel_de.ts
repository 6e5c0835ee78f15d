<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>flowrel::AdvicePage</name>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Cost against reliability</source>
        <translation>Kosten und Zuverlässigkeit im Vergleich</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Pläne</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Upgrades</source>
        <translation>Ausbau</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Suggest candidates</source>
        <translation>Kandidaten vorschlagen</translation>
    </message>
    <message>
        <source>Make these upgrades in one undo step, and compare the curves</source>
        <translation>Diese Maßnahmen in einem widerrufbaren Schritt umsetzen und die Kurven vergleichen</translation>
    </message>
    <message>
        <source>List a duplicate of each of the weakest links, at a cost of 1</source>
        <translation>Für jede der schwächsten Verbindungen eine Verdopplung zu Kosten von 1 eintragen</translation>
    </message>
    <message>
        <source>Suggest upgrades</source>
        <translation>Ausbau vorschlagen</translation>
    </message>
    <message>
        <source>No upgrade</source>
        <translation>Kein Ausbau</translation>
    </message>
    <message>
        <source>Your choice among the plans:</source>
        <translation>Ihre Wahl unter den Plänen:</translation>
    </message>
    <message>
        <source>No plan was found that reaches the target. This one, from a heuristic, comes nearest:</source>
        <translation>Es wurde kein Plan gefunden, der das Ziel erreicht. Dieser heuristische kommt ihm am nächsten:</translation>
    </message>
    <message>
        <source>The best plan found. It comes from a heuristic, and is not proven best:</source>
        <translation>Der beste gefundene Plan. Er ist heuristisch und nicht nachweislich der beste:</translation>
    </message>
    <message>
        <source>Cost %1, reliability %2 (now %3)</source>
        <translation>Kosten %1, Zuverlässigkeit %2 (derzeit %3)</translation>
    </message>
    <message>
        <source>where the plan upgrades</source>
        <translation>wo der Plan ausbaut</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>Dieser Plan</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Cost %1, reliability %2</source>
        <translation>Kosten %1, Zuverlässigkeit %2</translation>
    </message>
    <message>
        <source>Apply upgrades</source>
        <translation>Ausbau anwenden</translation>
    </message>
    <message>
        <source>No plan from the listed candidates reaches the target. This one is proven to come nearest:</source>
        <translation>Kein Plan aus den gelisteten Kandidaten erreicht das Ziel. Dieser kommt ihm nachweislich am nächsten:</translation>
    </message>
    <message>
        <source>Of the listed candidates, proven cheapest for the target:</source>
        <translation>Aus den gelisteten Kandidaten nachweislich der günstigste Plan für das Ziel:</translation>
    </message>
    <message>
        <source>Of the listed candidates, proven best within the budget:</source>
        <translation>Aus den gelisteten Kandidaten nachweislich der beste Plan im Budget:</translation>
    </message>
    <message>
        <source>Of the listed candidates, proven best at any cost:</source>
        <translation>Aus den gelisteten Kandidaten nachweislich der beste Plan ohne Kostengrenze:</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
</context>
<context>
    <name>flowrel::AnalysisPanel</name>
    <message>
        <source>default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> MiB</translation>
    </message>
    <message>
        <source>all cores</source>
        <translation>alle Kerne</translation>
    </message>
    <message>
        <source>By default, 60 s for auto, bounds and monte-carlo, and no limit for the exact methods</source>
        <translation>Standard: 60 s für auto, bounds und monte-carlo, keine Grenze für die exakten Verfahren</translation>
    </message>
    <message>
        <source>By default, half of the free memory</source>
        <translation>Standard: die Hälfte des freien Speichers</translation>
    </message>
    <message>
        <source>Of the random numbers that sampling draws</source>
        <translation>Für die Zufallszahlen der Stichproben</translation>
    </message>
    <message>
        <source>Pause live recomputing</source>
        <translation>Laufende Neuberechnung anhalten</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>Memory limit</source>
        <translation>Speicherlimit</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Compute now</source>
        <translation>Jetzt berechnen</translation>
    </message>
    <message>
        <source>Round to a step of</source>
        <translation>Runden auf Schritte von</translation>
    </message>
    <message>
        <source>no rounding</source>
        <translation>keine Rundung</translation>
    </message>
    <message>
        <source>Capacities are rounded down and demands up, so the answer errs on the safe side</source>
        <translation>Kapazitäten werden ab- und Bedarfe aufgerundet, das Ergebnis liegt also auf der sicheren Seite</translation>
    </message>
    <message>
        <source>Of the unreliability, where no exact answer is in reach. By default 9 digits, or 2 once that has taken 3 s.</source>
        <translation>Der Unzuverlässigkeit, wo kein exaktes Ergebnis erreichbar ist. Standard sind 9 Stellen, oder 2, sobald das 3 s gedauert hat.</translation>
    </message>
    <message>
        <source>Digits: %1</source>
        <translation>Stellen: %1</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Genauigkeit</translation>
    </message>
</context>
<context>
    <name>flowrel::AnswerStrip</name>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Compute</source>
        <translation>Berechnen</translation>
    </message>
    <message>
        <source>Round to a step…</source>
        <translation>Auf Schritte runden…</translation>
    </message>
    <message>
        <source>Coarser capacities often allow an exact answer, which errs on the safe side</source>
        <translation>Gröbere Kapazitäten erlauben oft ein exaktes Ergebnis, das auf der sicheren Seite liegt</translation>
    </message>
    <message>
        <source>Of all sinks together. Several share it in proportion to their demands.</source>
        <translation>Aller Senken zusammen. Mehrere teilen ihn im Verhältnis ihrer Bedarfe.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>The share of the time that the demand should be met</source>
        <translation>Der Anteil der Zeit, in dem der Bedarf gedeckt sein soll</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>such as 99%</source>
        <translation>z. B. 99%</translation>
    </message>
    <message>
        <source>Change demand</source>
        <translation>Bedarf ändern</translation>
    </message>
    <message>
        <source>Change target</source>
        <translation>Ziel ändern</translation>
    </message>
    <message>
        <source>The network is not complete yet.</source>
        <translation>Das Netz ist noch nicht vollständig.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Live recomputing is paused.</source>
        <translation>Die laufende Neuberechnung ist angehalten.</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>Die Analyse wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The analysis gave no answer.</source>
        <translation>Die Analyse lieferte kein Ergebnis.</translation>
    </message>
    <message>
        <source>Give the sink a demand to see its reliability.</source>
        <translation>Geben Sie der Senke einen Bedarf, um ihre Zuverlässigkeit zu sehen.</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>Certified bounds</source>
        <translation>Gesicherte Schranken</translation>
    </message>
    <message>
        <source>Estimate (95% interval)</source>
        <translation>Schätzung (95-%-Intervall)</translation>
    </message>
    <message>
        <source>%1, so far</source>
        <translation>%1, bisher</translation>
    </message>
    <message>
        <source>Unreliability %1</source>
        <translation>Unzuverlässigkeit %1</translation>
    </message>
    <message>
        <source>Method: %1</source>
        <translation>Verfahren: %1</translation>
    </message>
    <message>
        <source>%1 more like it: rest the pointer here to read them.</source>
        <translation>%1 weitere dieser Art: Zeigen Sie hierher, um sie zu lesen.</translation>
    </message>
    <message>
        <source>Round to a step</source>
        <translation>Auf Schritte runden</translation>
    </message>
    <message>
        <source>Capacities are rounded down, and demands up, to multiples of this step.
The network stays as it is. Leave it empty for no rounding.</source>
        <translation>Kapazitäten werden auf Vielfache dieses Schritts abgerundet, Bedarfe aufgerundet.
Das Netz bleibt, wie es ist. Ohne Eingabe wird nicht gerundet.</translation>
    </message>
</context>
<context>
    <name>flowrel::CalendarChart</name>
    <message>
        <source>Day %1</source>
        <translation>Tag %1</translation>
    </message>
    <message>
        <source>No step has any risk.</source>
        <translation>Kein Zeitschritt birgt ein Risiko.</translation>
    </message>
</context>
<context>
    <name>flowrel::Canvas</name>
    <message>
        <source>Network drawing</source>
        <translation>Netzzeichnung</translation>
    </message>
    <message>
        <source>Double-click to add a node.
Drag from one node to another to draw an arc.
Right-click a node to make it a source or a sink.</source>
        <translation>Doppelklicken fügt einen Knoten hinzu.
Ziehen von Knoten zu Knoten zeichnet eine Kante.
Ein Rechtsklick macht einen Knoten zur Quelle oder Senke.</translation>
    </message>
    <message>
        <source>Add node</source>
        <translation>Knoten hinzufügen</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Neuer Name</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Schrittweise verschieben</translation>
    </message>
    <message>
        <source>Drag all the way round the hazard area. Esc cancels.</source>
        <translation>Ziehen Sie ganz um das Gefahrengebiet herum. Esc bricht ab.</translation>
    </message>
</context>
<context>
    <name>flowrel::ColumnChooser</name>
    <message>
        <source>Rows of the file</source>
        <translation>Zeilen der Datei</translation>
    </message>
    <message>
        <source>The first %1 of %2 rows, as the file has them:</source>
        <translation>Die ersten %1 von %2 Zeilen, wie sie in der Datei stehen:</translation>
    </message>
    <message>
        <source>All rows (%1), as the file has them:</source>
        <translation>Alle Zeilen (%1), wie sie in der Datei stehen:</translation>
    </message>
    <message>
        <source>%1 (found)</source>
        <translation>%1 (erkannt)</translation>
    </message>
    <message>
        <source>none found</source>
        <translation>nicht erkannt</translation>
    </message>
    <message>
        <source>find it</source>
        <translation>automatisch erkennen</translation>
    </message>
    <message>
        <source>do not read</source>
        <translation>nicht lesen</translation>
    </message>
    <message>
        <source>Probability of %1</source>
        <translation>Wahrscheinlichkeit von %1</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>nicht gelesen</translation>
    </message>
</context>
<context>
    <name>flowrel::ComponentNames</name>
    <message>
        <source>Node %1</source>
        <translation>Knoten %1</translation>
    </message>
    <message>
        <source>Demand at %1</source>
        <translation>Bedarf bei %1</translation>
    </message>
    <message>
        <source>%1, circuit %2</source>
        <translation>%1, Stromkreis %2</translation>
    </message>
    <message>
        <source>%1, link %2</source>
        <translation>%1, Verbindung %2</translation>
    </message>
    <message>
        <source>Generator at %1</source>
        <translation>Generator an %1</translation>
    </message>
    <message>
        <source>Source at %1</source>
        <translation>Quelle an %1</translation>
    </message>
    <message>
        <source>%1, unit %2</source>
        <translation>%1, Einheit %2</translation>
    </message>
</context>
<context>
    <name>flowrel::Composer</name>
    <message>
        <source>Reliability report</source>
        <translation>Zuverlässigkeitsbericht</translation>
    </message>
    <message>
        <source>Reliability report of %1, made with Flowrel %2</source>
        <translation>Zuverlässigkeitsbericht zu %1, erstellt mit Flowrel %2</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>Erstellt von</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>Freigegeben von</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>%1 – %2.</source>
        <translation>%1 – %2.</translation>
    </message>
    <message>
        <source>The seed of the random numbers was %1.</source>
        <translation>Der Startwert der Zufallszahlen war %1.</translation>
    </message>
    <message>
        <source>Computed by Flowrel %1.</source>
        <translation>Berechnet mit Flowrel %1.</translation>
    </message>
    <message>
        <source>When imported: %1</source>
        <translation>Beim Import: %1</translation>
    </message>
</context>
<context>
    <name>flowrel::CurveChart</name>
    <message>
        <source>Reliability curve</source>
        <translation>Zuverlässigkeitskurve</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Demand of %1</source>
        <translation>Bedarf von %1</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Unreliability (0.001 is three nines)</source>
        <translation>Unzuverlässigkeit (0,001 sind drei Neunen)</translation>
    </message>
    <message>
        <source>Approximate</source>
        <translation>Näherung</translation>
    </message>
    <message>
        <source>Greatest flow</source>
        <translation>Größter Fluss</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>A flow of %1 has probability %2</source>
        <translation>Ein Fluss von %1 hat die Wahrscheinlichkeit %2</translation>
    </message>
    <message>
        <source>More than the network can ever carry</source>
        <translation>Mehr, als das Netz je tragen kann</translation>
    </message>
    <message>
        <source>Reliability %1</source>
        <translation>Zuverlässigkeit %1</translation>
    </message>
    <message>
        <source>Unreliability %1</source>
        <translation>Unzuverlässigkeit %1</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
</context>
<context>
    <name>flowrel::CurvePage</name>
    <message>
        <source>The curve appears here once the network is complete.</source>
        <translation>Die Kurve erscheint hier, sobald das Netz vollständig ist.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Out of date. Press F5 to compute.</source>
        <translation>Veraltet. F5 berechnet neu.</translation>
    </message>
    <message>
        <source>The analysis gave no curve.</source>
        <translation>Die Analyse hat keine Kurve ergeben.</translation>
    </message>
    <message>
        <source>There is one reliability, shown above, and no curve. Commodities, systems of vectors, an unlimited flow and an analysis that ended early give none.</source>
        <translation>Es gibt eine Zuverlässigkeit, oben angezeigt, und keine Kurve. Güter, Vektorsysteme, ein unbegrenzter Fluss und eine vorzeitig beendete Analyse ergeben keine.</translation>
    </message>
    <message>
        <source>Form of the curve</source>
        <translation>Darstellung der Kurve</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Nines</source>
        <translation>Neunen</translation>
    </message>
    <message>
        <source>Flow distribution</source>
        <translation>Flussverteilung</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Reliability at each demand</source>
        <translation>Zuverlässigkeit je Bedarf</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Unreliability</source>
        <translation>Unzuverlässigkeit</translation>
    </message>
    <message>
        <source>Pr(flow = d)</source>
        <translation>P(Fluss = d)</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>Ausfallzeit</translation>
    </message>
</context>
<context>
    <name>flowrel::DetailsForm</name>
    <message>
        <source>More details</source>
        <translation>Weitere Angaben</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>Sie unterscheiden sich</translation>
    </message>
</context>
<context>
    <name>flowrel::DistributionEditor</name>
    <message>
        <source>Normalise</source>
        <translation>Normieren</translation>
    </message>
    <message>
        <source>Capacities and their probabilities</source>
        <translation>Kapazitäten und ihre Wahrscheinlichkeiten</translation>
    </message>
    <message>
        <source>Type in the last row to add a state, press Delete to remove one, or paste cells from a spreadsheet.</source>
        <translation>Eine Eingabe in der letzten Zeile fügt einen Zustand hinzu, Entf entfernt einen. Zellen aus einer Tabellenkalkulation lassen sich einfügen.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Scale the probabilities so that they sum to 1</source>
        <translation>Die Wahrscheinlichkeiten so skalieren, dass ihre Summe 1 ist</translation>
    </message>
    <message>
        <source>Template…</source>
        <translation>Vorlage…</translation>
    </message>
    <message>
        <source>From an availability, repair times, outage rates, parallel units or derated states</source>
        <translation>Aus Verfügbarkeit, Reparaturzeiten, Ausfallraten, parallelen Einheiten oder Teillastzuständen</translation>
    </message>
    <message>
        <source>Link types</source>
        <translation>Verbindungstypen</translation>
    </message>
    <message>
        <source>Type a capacity and its probability in each row, paste them, or use a template.</source>
        <translation>Geben Sie je Zeile eine Kapazität und ihre Wahrscheinlichkeit ein, fügen Sie sie ein oder nutzen Sie eine Vorlage.</translation>
    </message>
    <message>
        <source>Save as a link type…</source>
        <translation>Als Verbindungstyp speichern…</translation>
    </message>
    <message>
        <source>Save link type</source>
        <translation>Verbindungstyp speichern</translation>
    </message>
    <message>
        <source>Name of the link type:</source>
        <translation>Name des Verbindungstyps:</translation>
    </message>
    <message>
        <source>Forget a link type</source>
        <translation>Verbindungstyp entfernen</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Verteilung</translation>
    </message>
    <message>
        <source>Of its rating</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Add the missing state</source>
        <translation>Fehlenden Zustand ergänzen</translation>
    </message>
    <message>
        <source>Mean %1. Sum %2, which should be 1.</source>
        <translation>Mittel %1. Summe %2, sie sollte 1 sein.</translation>
    </message>
    <message>
        <source>Mean %1. Sum %2.</source>
        <translation>Mittel %1. Summe %2.</translation>
    </message>
</context>
<context>
    <name>flowrel::EditCommands</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>Auss&amp;chneiden</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Select all ar&amp;cs</source>
        <translation>Alle Ka&amp;nten auswählen</translation>
    </message>
    <message>
        <source>Add &amp;node</source>
        <translation>&amp;Knoten hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Join the two nodes</source>
        <translation>Die beiden Knoten &amp;verbinden</translation>
    </message>
    <message>
        <source>&amp;Draw undirected arcs</source>
        <translation>Ungerichtete Kanten &amp;zeichnen</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Quelle</translation>
    </message>
    <message>
        <source>Make source</source>
        <translation>Zur Quelle machen</translation>
    </message>
    <message>
        <source>Remove source</source>
        <translation>Quelle entfernen</translation>
    </message>
    <message>
        <source>Sin&amp;k</source>
        <translation>&amp;Senke</translation>
    </message>
    <message>
        <source>Make sink</source>
        <translation>Zur Senke machen</translation>
    </message>
    <message>
        <source>Remove sink</source>
        <translation>Senke entfernen</translation>
    </message>
    <message>
        <source>&amp;All other nodes are sinks…</source>
        <translation>&amp;Alle anderen Knoten sind Senken…</translation>
    </message>
    <message>
        <source>Re&amp;verse</source>
        <translation>U&amp;mkehren</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Umkehren</translation>
    </message>
    <message>
        <source>&amp;Undirected</source>
        <translation>&amp;Ungerichtet</translation>
    </message>
    <message>
        <source>Change direction</source>
        <translation>Richtung ändern</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>Um&amp;benennen</translation>
    </message>
    <message>
        <source>&amp;Layered layout</source>
        <translation>&amp;Hierarchische Anordnung</translation>
    </message>
    <message>
        <source>&amp;Force-directed layout</source>
        <translation>&amp;Kräftebasierte Anordnung</translation>
    </message>
    <message>
        <source>&amp;Snap to grid</source>
        <translation>Am &amp;Raster ausrichten</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>Align left</source>
        <translation>Links ausrichten</translation>
    </message>
    <message>
        <source>Align in a &amp;column</source>
        <translation>In einer &amp;Spalte ausrichten</translation>
    </message>
    <message>
        <source>Align right</source>
        <translation>Rechts ausrichten</translation>
    </message>
    <message>
        <source>Align top</source>
        <translation>Oben ausrichten</translation>
    </message>
    <message>
        <source>Align in a &amp;row</source>
        <translation>In einer &amp;Zeile ausrichten</translation>
    </message>
    <message>
        <source>Align bottom</source>
        <translation>Unten ausrichten</translation>
    </message>
    <message>
        <source>Distribute</source>
        <translation>Verteilen</translation>
    </message>
    <message>
        <source>Distribute &amp;horizontally</source>
        <translation>&amp;Waagerecht verteilen</translation>
    </message>
    <message>
        <source>Distribute &amp;vertically</source>
        <translation>Senkrecht &amp;verteilen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>All other nodes are sinks</source>
        <translation>Alle anderen Knoten sind Senken</translation>
    </message>
    <message>
        <source>Demand of each new sink:</source>
        <translation>Bedarf jeder neuen Senke:</translation>
    </message>
    <message>
        <source>Make all other nodes sinks</source>
        <translation>Alle anderen Knoten zu Senken machen</translation>
    </message>
    <message>
        <source>Lay out</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>Loc&amp;k the positions</source>
        <translation>&amp;Positionen sperren</translation>
    </message>
    <message>
        <source>Lock the positions</source>
        <translation>Positionen sperren</translation>
    </message>
    <message>
        <source>Unlock the positions</source>
        <translation>Positionen entsperren</translation>
    </message>
    <message>
        <source>As on the &amp;map</source>
        <translation>Wie auf der Kar&amp;te</translation>
    </message>
</context>
<context>
    <name>flowrel::Examples</name>
    <message>
        <source>Bridge</source>
        <translation>Brücke</translation>
    </message>
    <message>
        <source>Power: a regional grid</source>
        <translation>Strom: ein Regionalnetz</translation>
    </message>
    <message>
        <source>Telecom: a backbone</source>
        <translation>Telekommunikation: ein Backbone</translation>
    </message>
    <message>
        <source>Water: a town supply</source>
        <translation>Wasser: eine städtische Versorgung</translation>
    </message>
    <message>
        <source>Zuo, Tian and Huang: the bridge</source>
        <translation>Zuo, Tian und Huang: die Brücke</translation>
    </message>
    <message>
        <source>Zuo, Tian and Huang: the bridge by its vectors</source>
        <translation>Zuo, Tian und Huang: die Brücke als Vektoren</translation>
    </message>
    <message>
        <source>Yeh 1: two sinks</source>
        <translation>Yeh 1: zwei Senken</translation>
    </message>
    <message>
        <source>Yeh 2: two sinks behind a hub</source>
        <translation>Yeh 2: zwei Senken hinter einem Verteiler</translation>
    </message>
    <message>
        <source>Lin 1: two commodities on three paths</source>
        <translation>Lin 1: zwei Güter auf drei Pfaden</translation>
    </message>
    <message>
        <source>Lin 2: two commodities on the bridge</source>
        <translation>Lin 2: zwei Güter auf der Brücke</translation>
    </message>
    <message>
        <source>Zhang: the bridge by minimal cuts</source>
        <translation>Zhang: die Brücke über Minimalschnitte</translation>
    </message>
    <message>
        <source>Zhang: the complete graph on four nodes</source>
        <translation>Zhang: der vollständige Graph mit vier Knoten</translation>
    </message>
    <message>
        <source>Dong: a computer network</source>
        <translation>Dong: ein Rechnernetz</translation>
    </message>
    <message>
        <source>Power: an island&apos;s year, with wind and a battery</source>
        <translation>Strom: das Jahr einer Insel, mit Wind und Batterie</translation>
    </message>
    <message>
        <source>Freight: deadlines and a budget</source>
        <translation>Fracht: Fristen und ein Budget</translation>
    </message>
    <message>
        <source>Telecom: traffic on shortest paths</source>
        <translation>Telekommunikation: Verkehr auf kürzesten Wegen</translation>
    </message>
    <message>
        <source>Power: a loop under DC power flow</source>
        <translation>Strom: eine Masche im DC-Lastfluss</translation>
    </message>
</context>
<context>
    <name>flowrel::ExportMenu</name>
    <message>
        <source>Save the picture “%1”…</source>
        <translation>Bild „%1“ speichern…</translation>
    </message>
    <message>
        <source>Copy the picture “%1”</source>
        <translation>Bild „%1“ kopieren</translation>
    </message>
    <message>
        <source>Save the table “%1”…</source>
        <translation>Tabelle „%1“ speichern…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>For another chart or table, show it first</source>
        <translation>Andere Diagramme und Tabellen bitte zuerst anzeigen</translation>
    </message>
    <message>
        <source>The &amp;network, as %1…</source>
        <translation>Das &amp;Netz, als %1…</translation>
    </message>
</context>
<context>
    <name>flowrel::Exports</name>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Export the network</source>
        <translation>Netz exportieren</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Exporting the network…</source>
        <translation>Das Netz wird exportiert…</translation>
    </message>
    <message>
        <source>The network was not exported.</source>
        <translation>Das Netz wurde nicht exportiert.</translation>
    </message>
    <message>
        <source>Reading the table…</source>
        <translation>Die Tabelle wird gelesen…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The table was not exported.</source>
        <translation>Die Tabelle wurde nicht exportiert.</translation>
    </message>
    <message>
        <source>It changed while it was being read. Try again.</source>
        <translation>Sie hat sich beim Lesen geändert. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>Exporting the table…</source>
        <translation>Die Tabelle wird exportiert…</translation>
    </message>
    <message>
        <source>Export the picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Zeichnung</translation>
    </message>
    <message>
        <source>PDF page</source>
        <translation>PDF-Seite</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>Exporting the picture…</source>
        <translation>Das Bild wird exportiert…</translation>
    </message>
    <message>
        <source>The picture was not exported.</source>
        <translation>Das Bild wurde nicht exportiert.</translation>
    </message>
</context>
<context>
    <name>flowrel::Extensions</name>
    <message>
        <source>Cuts, paths and vectors</source>
        <translation>Schnitte, Pfade und Vektoren</translation>
    </message>
    <message>
        <source>Show working</source>
        <translation>Rechenweg zeigen</translation>
    </message>
    <message>
        <source>New system of vectors</source>
        <translation>Neues Vektorsystem</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>Import a network</source>
        <translation>Netz importieren</translation>
    </message>
    <message>
        <source>Import from the clip&amp;board…</source>
        <translation>Aus der &amp;Zwischenablage importieren…</translation>
    </message>
    <message>
        <source>Export r&amp;eport…</source>
        <translation>Be&amp;richt exportieren…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>Supergraph</source>
        <translation>Supergraph</translation>
    </message>
</context>
<context>
    <name>flowrel::FailureRulesPage</name>
    <message>
        <source>Failure rules</source>
        <translation>Ausfallregeln</translation>
    </message>
    <message>
        <source>Attributes of the arcs</source>
        <translation>Attribute der Kanten</translation>
    </message>
    <message>
        <source>A rule gives failure data to all arcs of a kind: breaks a km and year with a repair time, by material, diameter or any other attribute. Each arc takes the first rule that fits it.</source>
        <translation>Eine Regel gibt allen Kanten einer Art Ausfalldaten: Schäden je km und Jahr mit einer Reparaturdauer, nach Werkstoff, Durchmesser oder jedem anderen Attribut. Jede Kante nimmt die erste passende Regel.</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Breaks a year, or availability</source>
        <translation>Schäden im Jahr oder Verfügbarkeit</translation>
    </message>
    <message>
        <source>Repair time</source>
        <translation>Reparaturzeit</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>Attribut</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>The arcs have no attributes but id, length and rating. An import can keep a table&apos;s other columns.</source>
        <translation>Die Kanten haben keine Attribute außer id, length und rating. Ein Import kann die übrigen Spalten einer Tabelle behalten.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Change the failure rules</source>
        <translation>Ausfallregeln ändern</translation>
    </message>
</context>
<context>
    <name>flowrel::FileController</name>
    <message>
        <source>The file could not be opened.</source>
        <translation>Die Datei konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>a network that was never saved</source>
        <translation>einem nie gespeicherten Netz</translation>
    </message>
    <message>
        <source>Flowrel did not close properly. Recover the unsaved work?</source>
        <translation>Flowrel wurde nicht ordnungsgemäß beendet. Ungespeicherte Arbeit wiederherstellen?</translation>
    </message>
    <message>
        <source>Changes to %1, last made on %2.</source>
        <translation>Änderungen an %1, zuletzt am %2.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Ask &amp;later</source>
        <translation>&amp;Später fragen</translation>
    </message>
    <message>
        <source>The work could not be recovered.</source>
        <translation>Die Arbeit konnte nicht wiederhergestellt werden.</translation>
    </message>
    <message>
        <source>Open a network</source>
        <translation>Netz öffnen</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Die Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>They are lost if you do not.</source>
        <translation>Andernfalls gehen sie verloren.</translation>
    </message>
    <message>
        <source>“%1” has changed on disk since you opened it.</source>
        <translation>„%1“ wurde seit dem Öffnen auf dem Datenträger geändert.</translation>
    </message>
    <message>
        <source>Overwriting it loses the changes made there.</source>
        <translation>Beim Überschreiben gehen die dortigen Änderungen verloren.</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Ü&amp;berschreiben</translation>
    </message>
    <message>
        <source>Save the network</source>
        <translation>Netz speichern</translation>
    </message>
    <message>
        <source>The network was not saved. Your work is still here; try another place.</source>
        <translation>Das Netz wurde nicht gespeichert. Ihre Arbeit ist noch da; versuchen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Keine zuletzt geöffneten Dateien</translation>
    </message>
    <message>
        <source>From the papers</source>
        <translation>Aus den Veröffentlichungen</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
</context>
<context>
    <name>flowrel::FindField</name>
    <message>
        <source>Find by name</source>
        <translation>Nach Namen suchen</translation>
    </message>
    <message>
        <source>No node or arc has that name.</source>
        <translation>Kein Knoten und keine Kante heißt so.</translation>
    </message>
    <message>
        <source>Match %1 of %2. Enter goes to the next.</source>
        <translation>Treffer %1 von %2. Die Eingabetaste führt zum nächsten.</translation>
    </message>
</context>
<context>
    <name>flowrel::GestureText</name>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Reconnect arc</source>
        <translation>Kante neu verbinden</translation>
    </message>
    <message>
        <source>Add arc</source>
        <translation>Kante hinzufügen</translation>
    </message>
    <message>
        <source>These nodes are joined already. For a second arc, hold Shift as you drag.</source>
        <translation>Diese Knoten sind schon verbunden. Halten Sie für eine zweite Kante beim Ziehen die Umschalttaste.</translation>
    </message>
    <message>
        <source>Draw a hazard area</source>
        <translation>Gefahrengebiet zeichnen</translation>
    </message>
    <message>
        <source>Hazard %1</source>
        <translation>Gefahr %1</translation>
    </message>
</context>
<context>
    <name>flowrel::GistPanel</name>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Make this change in one undo step, and pin the curve before it</source>
        <translation>Diese Änderung in einem Schritt vornehmen und die Kurve davor anheften</translation>
    </message>
    <message>
        <source>so far</source>
        <translation>bisher</translation>
    </message>
    <message>
        <source>Bottleneck</source>
        <translation>Engpass</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
</context>
<context>
    <name>flowrel::HeatMap</name>
    <message>
        <source>Rest the pointer on a cell to read its figures.</source>
        <translation>Zeigen Sie auf eine Zelle, um ihre Werte zu lesen.</translation>
    </message>
    <message>
        <source>Reliability %1</source>
        <translation>Zuverlässigkeit %1</translation>
    </message>
    <message>
        <source>Unreliability %1</source>
        <translation>Unzuverlässigkeit %1</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
</context>
<context>
    <name>flowrel::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>Seiten des Handbuchs</translation>
    </message>
    <message>
        <source>Find in this page</source>
        <translation>Auf dieser Seite suchen</translation>
    </message>
    <message>
        <source>About Flowrel</source>
        <translation>Über Flowrel</translation>
    </message>
    <message>
        <source>Flowrel %1

How likely is a network to carry its demand, when each link&apos;s capacity is random?

This is free software under the GNU General Public Licence, version 3, and comes with no warranty. It is built with Qt %2, and lays out networks with Graphviz.</source>
        <translation>Flowrel %1

Wie wahrscheinlich deckt ein Netz seinen Bedarf, wenn die Kapazität jeder Verbindung zufällig ist?

Dies ist freie Software unter der GNU General Public License, Version 3, ohne jede Gewährleistung. Sie ist mit Qt %2 erstellt und ordnet Netze mit Graphviz an.

Die deutsche Fassung ist von einem Modell übersetzt.</translation>
    </message>
</context>
<context>
    <name>flowrel::HistogramChart</name>
    <message>
        <source>Hours of downtime in a year</source>
        <translation>Ausfallstunden in einem Jahr</translation>
    </message>
</context>
<context>
    <name>flowrel::ImportChoices</name>
    <message>
        <source>Reading</source>
        <translation>Einlesen</translation>
    </message>
    <message>
        <source>Where the file does not say</source>
        <translation>Wo die Datei nichts angibt</translation>
    </message>
    <message>
        <source>Arc capacity:</source>
        <translation>Kantenkapazität:</translation>
    </message>
    <message>
        <source>such as 100</source>
        <translation>z. B. 100</translation>
    </message>
    <message>
        <source>The rating of arcs that have none</source>
        <translation>Die Nennkapazität der Kanten, die keine haben</translation>
    </message>
    <message>
        <source>Arc availability:</source>
        <translation>Kantenverfügbarkeit:</translation>
    </message>
    <message>
        <source>such as 99%</source>
        <translation>z. B. 99%</translation>
    </message>
    <message>
        <source>An arc with only a rating works at it with this probability, and else has 0</source>
        <translation>Eine Kante, die nur eine Nennkapazität hat, erreicht sie mit dieser Wahrscheinlichkeit und hat sonst 0</translation>
    </message>
    <message>
        <source>Source availability:</source>
        <translation>Quellenverfügbarkeit:</translation>
    </message>
    <message>
        <source>never fail</source>
        <translation>fallen nie aus</translation>
    </message>
    <message>
        <source>For sources that have only a rating</source>
        <translation>Für Quellen, die nur eine Nennkapazität haben</translation>
    </message>
    <message>
        <source>Whatever the file says</source>
        <translation>Unabhängig von der Datei</translation>
    </message>
    <message>
        <source>Arc states:</source>
        <translation>Kantenzustände:</translation>
    </message>
    <message>
        <source>such as 0: 5%; 2: 95%</source>
        <translation>z. B. 0: 5%; 2: 95%</translation>
    </message>
    <message>
        <source>Gives every arc these capacities and probabilities</source>
        <translation>Gibt jeder Kante diese Kapazitäten und Wahrscheinlichkeiten</translation>
    </message>
    <message>
        <source>Tables in other files</source>
        <translation>Tabellen in anderen Dateien</translation>
    </message>
    <message>
        <source>Nodes:</source>
        <translation>Knoten:</translation>
    </message>
    <message>
        <source>Supplies:</source>
        <translation>Einspeisungen:</translation>
    </message>
    <message>
        <source>Demands:</source>
        <translation>Bedarfe:</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Encoding:</source>
        <translation>Kodierung:</translation>
    </message>
    <message>
        <source>Worksheet:</source>
        <translation>Arbeitsblatt:</translation>
    </message>
    <message>
        <source>Separator:</source>
        <translation>Trennzeichen:</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Senkrechter Strich</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Headings:</source>
        <translation>Überschriften:</translation>
    </message>
    <message>
        <source>Decimal mark:</source>
        <translation>Dezimalzeichen:</translation>
    </message>
    <message>
        <source>Point: 1.5</source>
        <translation>Punkt: 1.5</translation>
    </message>
    <message>
        <source>Comma: 1,5</source>
        <translation>Komma: 1,5</translation>
    </message>
    <message>
        <source>Arcs are:</source>
        <translation>Kanten sind:</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Wie in der Datei</translation>
    </message>
    <message>
        <source>All directed</source>
        <translation>Alle gerichtet</translation>
    </message>
    <message>
        <source>All undirected</source>
        <translation>Alle ungerichtet</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Datei wählen</translation>
    </message>
    <message>
        <source>Choose a table</source>
        <translation>Tabelle wählen</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>Traffic:</source>
        <translation>Verkehr:</translation>
    </message>
    <message>
        <source>Other columns:</source>
        <translation>Übrige Spalten:</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Keep for failure rules</source>
        <translation>Für Ausfallregeln behalten</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Coordinate system:</source>
        <translation>Koordinatensystem:</translation>
    </message>
    <message>
        <source>as the file says</source>
        <translation>laut Datei</translation>
    </message>
    <message>
        <source>A code such as EPSG:25832, or “metres” or “feet” for a plane</source>
        <translation>Ein Code wie EPSG:25832, oder „metres“ oder „feet“ für eine Ebene</translation>
    </message>
    <message>
        <source>Axes:</source>
        <translation>Achsen:</translation>
    </message>
    <message>
        <source>East, then north</source>
        <translation>Ost, dann Nord</translation>
    </message>
    <message>
        <source>North, then east</source>
        <translation>Nord, dann Ost</translation>
    </message>
    <message>
        <source>Join lines:</source>
        <translation>Linien verbinden:</translation>
    </message>
    <message>
        <source>By named ends, if any</source>
        <translation>Nach benannten Enden</translation>
    </message>
    <message>
        <source>By position</source>
        <translation>Nach Lage</translation>
    </message>
    <message>
        <source>Tolerance (m):</source>
        <translation>Toleranz (m):</translation>
    </message>
    <message>
        <source>Ends that are no farther apart are joined</source>
        <translation>Enden, die nicht weiter auseinanderliegen, werden verbunden</translation>
    </message>
    <message>
        <source>Layers:</source>
        <translation>Ebenen:</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>The names of those to read, with semicolons between them</source>
        <translation>Die Namen der zu lesenden, durch Semikolons getrennt</translation>
    </message>
    <message>
        <source>Velocity (m/s):</source>
        <translation>Geschwindigkeit (m/s):</translation>
    </message>
    <message>
        <source>none: ample pipes</source>
        <translation>keine: ausreichend</translation>
    </message>
    <message>
        <source>Rates each pipe by its diameter</source>
        <translation>Bemisst jedes Rohr nach seinem Durchmesser</translation>
    </message>
    <message>
        <source>Tanks:</source>
        <translation>Behälter:</translation>
    </message>
    <message>
        <source>Sources, unconfirmed</source>
        <translation>Quellen, unbestätigt</translation>
    </message>
    <message>
        <source>Are sources</source>
        <translation>Sind Quellen</translation>
    </message>
    <message>
        <source>Only pass water on</source>
        <translation>Leiten nur weiter</translation>
    </message>
    <message>
        <source>Closed links:</source>
        <translation>Geschlossene Leitungen:</translation>
    </message>
    <message>
        <source>Stay closed</source>
        <translation>Bleiben geschlossen</translation>
    </message>
    <message>
        <source>Are opened</source>
        <translation>Werden geöffnet</translation>
    </message>
</context>
<context>
    <name>flowrel::ImportDialog</name>
    <message>
        <source>Import from the clipboard</source>
        <translation>Aus der Zwischenablage importieren</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation>Einspeisungen</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>Bedarfe</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>The reading was cancelled.</source>
        <translation>Das Einlesen wurde abgebrochen.</translation>
    </message>
    <message>
        <source>none; rated %1</source>
        <translation>keine; Nennkapazität %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Arcs as they are read</source>
        <translation>Kanten, wie sie gelesen werden</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Enden</translation>
    </message>
    <message>
        <source>Capacity: probability</source>
        <translation>Kapazität: Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Read as %1. Nodes: %2. Arcs: %3. Sources: %4. Sinks: %5.</source>
        <translation>Gelesen als %1. Knoten: %2. Kanten: %3. Quellen: %4. Senken: %5.</translation>
    </message>
    <message>
        <source>Arcs with no states yet: %1. Give defaults on the left, or states later.</source>
        <translation>Kanten noch ohne Zustände: %1. Geben Sie links Vorgaben an oder später Zustände.</translation>
    </message>
    <message>
        <source>Account of the import</source>
        <translation>Protokoll des Imports</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
</context>
<context>
    <name>flowrel::InputTables</name>
    <message>
        <source>Capacity: probability</source>
        <translation>Kapazität: Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>Minimal working vectors</source>
        <translation>Minimale Funktionsvektoren</translation>
    </message>
    <message>
        <source>Maximal failing vectors</source>
        <translation>Maximale Ausfallvektoren</translation>
    </message>
    <message>
        <source>Capacities, in the order of the components</source>
        <translation>Kapazitäten in der Reihenfolge der Komponenten</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>Sinks</source>
        <translation>Senken</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>undirected</source>
        <translation>ungerichtet</translation>
    </message>
    <message>
        <source>directed</source>
        <translation>gerichtet</translation>
    </message>
    <message>
        <source>The nodes (%1 of them) never fail and limit nothing.</source>
        <translation>Die Knoten (Anzahl: %1) fallen nie aus und begrenzen nichts.</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Passes flow on</source>
        <translation>Leitet Fluss weiter</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Commodities</source>
        <translation>Güter</translation>
    </message>
    <message>
        <source>Commodity</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Units demanded</source>
        <translation>Nachgefragte Einheiten</translation>
    </message>
    <message>
        <source>Demand scenarios</source>
        <translation>Bedarfsszenarien</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Sink</source>
        <translation>Senke</translation>
    </message>
    <message>
        <source>Shared risks</source>
        <translation>Gemeinsame Risiken</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risiko</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Mitglied</translation>
    </message>
    <message>
        <source>%1 is duplicated</source>
        <translation>%1 wird verdoppelt</translation>
    </message>
    <message>
        <source>%1 gets the states %2</source>
        <translation>%1 erhält die Zustände %2</translation>
    </message>
    <message>
        <source>A new arc between %1 and %2, with the states %3</source>
        <translation>Eine neue Kante zwischen %1 und %2 mit den Zuständen %3</translation>
    </message>
    <message>
        <source>A new arc from %1 to %2, with the states %3</source>
        <translation>Eine neue Kante von %1 nach %2 mit den Zuständen %3</translation>
    </message>
    <message>
        <source>Candidate upgrades, none of which is applied</source>
        <translation>Ausbaukandidaten, von denen keiner angewendet ist</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>States; a node or a source with none is unlimited</source>
        <translation>Zustände; ein Knoten oder eine Quelle ohne Zustände ist unbegrenzt</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Repair time (h)</source>
        <translation>Reparaturzeit (h)</translation>
    </message>
    <message>
        <source>Stores</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Wirkungsgrad</translation>
    </message>
    <message>
        <source>Full at the start</source>
        <translation>Füllstand zu Beginn</translation>
    </message>
    <message>
        <source>Profiles, of %1 steps of %2 h</source>
        <translation>Profile, mit %1 Schritten zu %2 h</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Followed by</source>
        <translation>Gilt für</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Kleinster Wert</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Größter Wert</translation>
    </message>
    <message>
        <source>duplex</source>
        <translation>duplex</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>Name or id</source>
        <translation>Name oder ID</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Longest path</source>
        <translation>Längster Weg</translation>
    </message>
    <message>
        <source>The flow may cost at most %1.</source>
        <translation>Der Fluss darf höchstens %1 kosten.</translation>
    </message>
    <message>
        <source>Assumed by the user</source>
        <translation>Vom Benutzer angenommen</translation>
    </message>
</context>
<context>
    <name>flowrel::Inspector</name>
    <message>
        <source>What the distribution belongs to</source>
        <translation>Wozu die Verteilung gehört</translation>
    </message>
    <message>
        <source>Give this one to all</source>
        <translation>Diese allen zuweisen</translation>
    </message>
    <message>
        <source>Capacity of the arcs</source>
        <translation>Kapazität der Kanten</translation>
    </message>
    <message>
        <source>Capacity of the node</source>
        <translation>Kapazität des Knotens</translation>
    </message>
    <message>
        <source>Capacity of the nodes</source>
        <translation>Kapazität der Knoten</translation>
    </message>
    <message>
        <source>%1 arcs</source>
        <translation>%1 Kanten</translation>
    </message>
    <message>
        <source>%1 nodes</source>
        <translation>%1 Knoten</translation>
    </message>
    <message>
        <source>Without a distribution it has no limit and never fails.</source>
        <translation>Ohne Verteilung gibt es keine Grenze und keinen Ausfall.</translation>
    </message>
    <message>
        <source>Their distributions differ. This is the first one&apos;s; an edit gives it to all.</source>
        <translation>Die Verteilungen unterscheiden sich. Dies ist die erste; eine Änderung weist sie allen zu.</translation>
    </message>
    <message>
        <source>Change distribution</source>
        <translation>Verteilung ändern</translation>
    </message>
    <message>
        <source>Supply of the sources</source>
        <translation>Einspeisung der Quellen</translation>
    </message>
    <message>
        <source>Sources: %1</source>
        <translation>Quellen: %1</translation>
    </message>
    <message>
        <source>Those with no rating get no states from shares: %1.</source>
        <translation>Ohne Nennkapazität ergeben Anteile keine Zustände: %1.</translation>
    </message>
</context>
<context>
    <name>flowrel::ItemForm</name>
    <message>
        <source>Both ways</source>
        <translation>Beidseitig</translation>
    </message>
    <message>
        <source>Is a source</source>
        <translation>Ist eine Quelle</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Reconnect arc</source>
        <translation>Kante neu verbinden</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Change demand</source>
        <translation>Bedarf ändern</translation>
    </message>
    <message>
        <source>A node with a demand is a sink</source>
        <translation>Ein Knoten mit einem Bedarf ist eine Senke</translation>
    </message>
    <message>
        <source>Change direction</source>
        <translation>Richtung ändern</translation>
    </message>
    <message>
        <source>Make source</source>
        <translation>Zur Quelle machen</translation>
    </message>
    <message>
        <source>Remove source</source>
        <translation>Quelle entfernen</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>Sie unterscheiden sich</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
</context>
<context>
    <name>flowrel::ItemList</name>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Capacities</source>
        <translation>Kapazitäten</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>That all the cut&apos;s components have no capacity</source>
        <translation>Dass keine Komponente des Schnitts Kapazität hat</translation>
    </message>
    <message>
        <source>That all the path&apos;s components have some capacity</source>
        <translation>Dass alle Komponenten des Pfads Kapazität haben</translation>
    </message>
    <message>
        <source>That every capacity is at most that of the vector</source>
        <translation>Dass jede Kapazität höchstens die des Vektors ist</translation>
    </message>
    <message>
        <source>That every capacity is at least that of the vector</source>
        <translation>Dass jede Kapazität mindestens die des Vektors ist</translation>
    </message>
    <message>
        <source>The number of components</source>
        <translation>Die Anzahl der Komponenten</translation>
    </message>
    <message>
        <source>How many components are below their highest state</source>
        <translation>Wie viele Komponenten unter ihrem höchsten Zustand liegen</translation>
    </message>
    <message>
        <source>How many components are above their lowest state</source>
        <translation>Wie viele Komponenten über ihrem niedrigsten Zustand liegen</translation>
    </message>
    <message>
        <source>none are needed</source>
        <translation>keine nötig</translation>
    </message>
</context>
<context>
    <name>flowrel::ItemText</name>
    <message>
        <source>%1 with probability %2</source>
        <translation>%1 mit Wahrscheinlichkeit %2</translation>
    </message>
    <message>
        <source>Sink with a demand of %1</source>
        <translation>Senke mit einem Bedarf von %1</translation>
    </message>
    <message>
        <source>Sink with no demand</source>
        <translation>Senke ohne Bedarf</translation>
    </message>
    <message>
        <source>Rated at %1</source>
        <translation>Nennkapazität %1</translation>
    </message>
    <message>
        <source>It has no distribution yet.</source>
        <translation>Sie hat noch keine Verteilung.</translation>
    </message>
    <message>
        <source>%1, unlimited</source>
        <translation>%1, unbegrenzt</translation>
    </message>
    <message>
        <source>Flaw in the map: %1</source>
        <translation>Mangel der Karte: %1</translation>
    </message>
</context>
<context>
    <name>flowrel::Job</name>
    <message>
        <source>The memory ran out. Your network is unchanged.</source>
        <translation>Der Speicher reicht nicht aus. Ihr Netz ist unverändert.</translation>
    </message>
    <message>
        <source>The work failed unexpectedly: %1</source>
        <translation>Die Arbeit ist unerwartet fehlgeschlagen: %1</translation>
    </message>
</context>
<context>
    <name>flowrel::JobBar</name>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Finish now and keep the best answer so far</source>
        <translation>Jetzt beenden und das bisher beste Ergebnis behalten</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>flowrel::ListsPage</name>
    <message>
        <source>What to list</source>
        <translation>Inhalt der Liste</translation>
    </message>
    <message>
        <source>Minimal cuts</source>
        <translation>Minimalschnitte</translation>
    </message>
    <message>
        <source>Minimal paths</source>
        <translation>Minimalpfade</translation>
    </message>
    <message>
        <source>d-MCs: maximal, with flow ≤ d</source>
        <translation>d-MCs: maximal, mit Fluss ≤ d</translation>
    </message>
    <message>
        <source>d-MPs: minimal, with flow ≥ d</source>
        <translation>d-MPs: minimal, mit Fluss ≥ d</translation>
    </message>
    <message>
        <source>by the demand</source>
        <translation>nach dem Bedarf</translation>
    </message>
    <message>
        <source>Leave it empty for the vectors that just meet, or just miss, the demand</source>
        <translation>Leer lassen für die Vektoren, die den Bedarf gerade decken oder gerade verfehlen</translation>
    </message>
    <message>
        <source>Level d:</source>
        <translation>Niveau d:</translation>
    </message>
    <message>
        <source>Cuts, paths and vectors</source>
        <translation>Schnitte, Pfade und Vektoren</translation>
    </message>
    <message>
        <source>The cut</source>
        <translation>Der Schnitt</translation>
    </message>
    <message>
        <source>The path</source>
        <translation>Der Pfad</translation>
    </message>
    <message>
        <source>Below their highest state</source>
        <translation>Unter ihrem höchsten Zustand</translation>
    </message>
    <message>
        <source>Above their lowest state</source>
        <translation>Über ihrem niedrigsten Zustand</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Found: %1.</source>
        <translation>Gefunden: %1.</translation>
    </message>
    <message>
        <source>Only the first %1 are shown. The command line lists all.</source>
        <translation>Nur die ersten %1 werden gezeigt. Die Kommandozeile listet alle auf.</translation>
    </message>
    <message>
        <source>The level is d = %1.</source>
        <translation>Das Niveau ist d = %1.</translation>
    </message>
    <message>
        <source>The capacities are those of %1.</source>
        <translation>Die Kapazitäten gehören zu %1.</translation>
    </message>
    <message>
        <source>Left out, since they can never occur: %1.</source>
        <translation>Weggelassen, da sie nie eintreten können: %1.</translation>
    </message>
</context>
<context>
    <name>flowrel::LiveAnalysis</name>
    <message>
        <source>Pin the curve</source>
        <translation>Kurve anheften</translation>
    </message>
    <message>
        <source>Pinned %1</source>
        <translation>Angeheftet %1</translation>
    </message>
</context>
<context>
    <name>flowrel::LooksPanel</name>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Verfügbarkeit</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Färben nach</translation>
    </message>
    <message>
        <source>The result below</source>
        <translation>Ergebnis unten</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Label by</source>
        <translation>Beschriften mit</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>Live recomputing is paused.</source>
        <translation>Die laufende Neuberechnung ist angehalten.</translation>
    </message>
    <message>
        <source>The network is not complete yet.</source>
        <translation>Das Netz ist noch nicht vollständig.</translation>
    </message>
    <message>
        <source>approximate</source>
        <translation>angenähert</translation>
    </message>
</context>
<context>
    <name>flowrel::MainWindow</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
    <message>
        <source>Nodes: %1   Arcs: %2</source>
        <translation>Knoten: %1   Kanten: %2</translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to move. Right-click for source and sink. Double-click to rename.</source>
        <translation>Ziehen oder Pfeiltasten verschieben. Rechtsklick für Quelle und Senke. Doppelklick benennt um.</translation>
    </message>
    <message>
        <source>Double-click adds a node. Drag a node onto another to join them. Scroll to zoom; hold Space and drag to pan.</source>
        <translation>Doppelklick fügt Knoten hinzu. Ziehen auf einen anderen Knoten verbindet. Mausrad zoomt; Leertaste und Ziehen verschiebt.</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>New from pa&amp;ttern…</source>
        <translation>Neu nach &amp;Muster…</translation>
    </message>
    <message>
        <source>New &amp;window</source>
        <translation>Neues &amp;Fenster</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Zuletzt &amp;geöffnet</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>Beis&amp;piele</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>Fenster s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Find by name</source>
        <translation>Nach Namen &amp;suchen</translation>
    </message>
    <message>
        <source>&amp;Edit distribution</source>
        <translation>V&amp;erteilung bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Network</source>
        <translation>&amp;Netz</translation>
    </message>
    <message>
        <source>A&amp;rrange</source>
        <translation>An&amp;ordnen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit the network</source>
        <translation>Netz &amp;einpassen</translation>
    </message>
    <message>
        <source>&amp;Go to the drawing</source>
        <translation>Zur &amp;Zeichnung</translation>
    </message>
    <message>
        <source>&amp;Reset the panels</source>
        <translation>&amp;Bereiche zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache (Language)</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>Anal&amp;yse</translation>
    </message>
    <message>
        <source>&amp;Compute now</source>
        <translation>&amp;Jetzt berechnen</translation>
    </message>
    <message>
        <source>&amp;Pause live recomputing</source>
        <translation>Laufende Neuberechnung &amp;anhalten</translation>
    </message>
    <message>
        <source>&amp;Method and budgets</source>
        <translation>&amp;Verfahren und Limits</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch (englisch)</translation>
    </message>
    <message>
        <source>&amp;About Flowrel</source>
        <translation>Über &amp;Flowrel</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Pi&amp;n the curve to compare</source>
        <translation>&amp;Kurve zum Vergleich anheften</translation>
    </message>
    <message>
        <source>How likely is a network to carry its demand?</source>
        <translation>Wie wahrscheinlich deckt ein Netz seinen Bedarf?</translation>
    </message>
    <message>
        <source>A network to open or import.</source>
        <translation>Ein Netz zum Öffnen oder Importieren.</translation>
    </message>
    <message>
        <source>Method and budgets</source>
        <translation>Verfahren und Limits</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Überblick</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Edit the rating, the availability or the states on the right. Drag one of an arc&apos;s round handles to reconnect it.</source>
        <translation>Bearbeiten Sie rechts Nennkapazität, Verfügbarkeit oder Zustände. Ziehen Sie an einem runden Griff einer Kante, um sie neu zu verbinden.</translation>
    </message>
    <message>
        <source>Start pa&amp;ge</source>
        <translation>S&amp;tartseite</translation>
    </message>
    <message>
        <source>All &amp;digits</source>
        <translation>Alle Ste&amp;llen</translation>
    </message>
    <message>
        <source>&amp;Enlarge the drawing, or show the result again</source>
        <translation>Zeichnung verbre&amp;itern oder Ergebnis wieder zeigen</translation>
    </message>
    <message>
        <source>Import pro&amp;files…</source>
        <translation>Pro&amp;file importieren…</translation>
    </message>
    <message>
        <source>Import profiles</source>
        <translation>Profile importieren</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Import traffic</source>
        <translation>Verkehr importieren</translation>
    </message>
    <message>
        <source>Import hazard areas</source>
        <translation>Gefahrengebiete importieren</translation>
    </message>
</context>
<context>
    <name>flowrel::Navigator</name>
    <message>
        <source>Navigator</source>
        <translation>Navigator</translation>
    </message>
</context>
<context>
    <name>flowrel::NetworkForm</name>
    <message>
        <source>Click an arc or a node for its rating and outage data, or edit them for</source>
        <translation>Klicken Sie auf eine Kante oder einen Knoten für Nennkapazität und Ausfalldaten, oder bearbeiten Sie diese für</translation>
    </message>
    <message>
        <source>All arcs</source>
        <translation>Alle Kanten</translation>
    </message>
    <message>
        <source>All sources</source>
        <translation>Alle Quellen</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Assumed when it was imported</source>
        <translation>Beim Import angenommen</translation>
    </message>
    <message>
        <source>Change description</source>
        <translation>Beschreibung ändern</translation>
    </message>
    <message>
        <source>Flow follows</source>
        <translation>Der Fluss folgt</translation>
    </message>
    <message>
        <source>Change the routing</source>
        <translation>Wegewahl ändern</translation>
    </message>
</context>
<context>
    <name>flowrel::NetworkTables</name>
    <message>
        <source>Arcs</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Drag from one node to another to draw an arc.</source>
        <translation>Ziehen Sie von einem Knoten zu einem anderen, um eine Kante zu zeichnen.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Double-click in the drawing to add a node.</source>
        <translation>Doppelklicken Sie in die Zeichnung, um einen Knoten hinzuzufügen.</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>Right-click a node to make it a source.</source>
        <translation>Ein Rechtsklick macht einen Knoten zur Quelle.</translation>
    </message>
    <message>
        <source>Add at selected node</source>
        <translation>Am gewählten Knoten hinzufügen</translation>
    </message>
    <message>
        <source>Add source</source>
        <translation>Quelle hinzufügen</translation>
    </message>
    <message>
        <source>Several sources may sit on one node, as generators do</source>
        <translation>An einem Knoten können mehrere Quellen liegen, etwa Generatoren</translation>
    </message>
    <message>
        <source>Remove source</source>
        <translation>Quelle entfernen</translation>
    </message>
    <message>
        <source>Sinks</source>
        <translation>Senken</translation>
    </message>
    <message>
        <source>Right-click a node to make it a sink.</source>
        <translation>Ein Rechtsklick macht einen Knoten zur Senke.</translation>
    </message>
    <message>
        <source>Add sink</source>
        <translation>Senke hinzufügen</translation>
    </message>
    <message>
        <source>Remove sink</source>
        <translation>Senke entfernen</translation>
    </message>
    <message>
        <source>Commodities</source>
        <translation>Güter</translation>
    </message>
    <message>
        <source>Commodities travel from one source to one sink in whole units that cannot be split. Most networks need none.</source>
        <translation>Güter fließen in ganzen, unteilbaren Einheiten von einer Quelle zu einer Senke. Die meisten Netze brauchen keine.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add commodity</source>
        <translation>Gut hinzufügen</translation>
    </message>
    <message>
        <source>Commodity %1</source>
        <translation>Gut %1</translation>
    </message>
    <message>
        <source>Remove commodity</source>
        <translation>Gut entfernen</translation>
    </message>
    <message>
        <source>Stores</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>A store, such as a battery or a tank, covers shortfalls and refills from what is spare. Only “Good years and bad” counts it.</source>
        <translation>Ein Speicher, etwa eine Batterie oder ein Behälter, deckt Fehlmengen und füllt sich aus Überschüssen. Nur „Gute und schlechte Jahre“ berücksichtigt ihn.</translation>
    </message>
    <message>
        <source>Add store</source>
        <translation>Speicher hinzufügen</translation>
    </message>
    <message>
        <source>Remove store</source>
        <translation>Speicher entfernen</translation>
    </message>
</context>
<context>
    <name>flowrel::NextSteps</name>
    <message>
        <source>Open a file…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>Edit them all</source>
        <translation>Alle bearbeiten</translation>
    </message>
    <message>
        <source>Make source</source>
        <translation>Zur Quelle machen</translation>
    </message>
    <message>
        <source>Make sink</source>
        <translation>Zur Senke machen</translation>
    </message>
    <message>
        <source>Choose a node</source>
        <translation>Knoten wählen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>The network is drawn.</source>
        <translation>Das Netz ist gezeichnet.</translation>
    </message>
    <message>
        <source>Draw nodes and arcs, or open a network.</source>
        <translation>Zeichnen Sie Knoten und Kanten oder öffnen Sie ein Netz.</translation>
    </message>
    <message>
        <source>Each arc has a distribution. Click an arc to change it.</source>
        <translation>Jede Kante hat eine Verteilung. Klicken Sie auf eine Kante, um sie zu ändern.</translation>
    </message>
    <message>
        <source>Choose a source, where the flow starts.</source>
        <translation>Wählen Sie eine Quelle, an der der Fluss beginnt.</translation>
    </message>
    <message>
        <source>There is a source.</source>
        <translation>Es gibt eine Quelle.</translation>
    </message>
    <message>
        <source>Choose a sink, where the flow is needed.</source>
        <translation>Wählen Sie eine Senke, an der der Fluss gebraucht wird.</translation>
    </message>
    <message>
        <source>There is a sink.</source>
        <translation>Es gibt eine Senke.</translation>
    </message>
    <message>
        <source>Steps to the answer</source>
        <translation>Schritte zum Ergebnis</translation>
    </message>
    <message>
        <source>With faults a year, a template or several states</source>
        <translation>Mit Störungen pro Jahr, einer Vorlage oder mehreren Zuständen</translation>
    </message>
    <message>
        <source>Change rating</source>
        <translation>Nennkapazität ändern</translation>
    </message>
    <message>
        <source>such as 100</source>
        <translation>z. B. 100</translation>
    </message>
    <message>
        <source>Change availability</source>
        <translation>Verfügbarkeit ändern</translation>
    </message>
    <message>
        <source>such as 99.9%</source>
        <translation>z. B. 99,9 %</translation>
    </message>
    <message>
        <source>Change demand</source>
        <translation>Bedarf ändern</translation>
    </message>
    <message>
        <source>Give a rating to the arcs that have none: %1</source>
        <translation>Nennkapazität für die Kanten ohne Angabe: %1</translation>
    </message>
    <message>
        <source>Each arc needs a rating.</source>
        <translation>Jede Kante braucht eine Nennkapazität.</translation>
    </message>
    <message>
        <source>Give an availability to the arcs that have none: %1</source>
        <translation>Verfügbarkeit für die Kanten ohne Angabe: %1</translation>
    </message>
    <message>
        <source>Each arc needs an availability, or a distribution.</source>
        <translation>Jede Kante braucht eine Verfügbarkeit oder eine Verteilung.</translation>
    </message>
    <message>
        <source>Each arc has a rating.</source>
        <translation>Jede Kante hat eine Nennkapazität.</translation>
    </message>
    <message>
        <source>The demand is given.</source>
        <translation>Der Bedarf ist angegeben.</translation>
    </message>
    <message>
        <source>Give a demand to each sink that has none</source>
        <translation>Bedarf für jede Senke ohne Angabe</translation>
    </message>
    <message>
        <source>Give the demand</source>
        <translation>Geben Sie den Bedarf an</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>The traffic says where the flow starts.</source>
        <translation>Der Verkehr gibt an, wo der Fluss beginnt.</translation>
    </message>
    <message>
        <source>The traffic says where it is needed.</source>
        <translation>Der Verkehr gibt an, wo er gebraucht wird.</translation>
    </message>
    <message>
        <source>By rule…</source>
        <translation>Nach Regel…</translation>
    </message>
    <message>
        <source>Breaks a km and year, by material, diameter or any other attribute</source>
        <translation>Schäden je km und Jahr, nach Werkstoff, Durchmesser oder jedem anderen Attribut</translation>
    </message>
</context>
<context>
    <name>flowrel::NoticeBar</name>
    <message>
        <source>Close this message</source>
        <translation>Diese Meldung schließen</translation>
    </message>
</context>
<context>
    <name>flowrel::OutageForm</name>
    <message>
        <source>The capacity when all is well. Changing it scales the distribution.</source>
        <translation>Die Kapazität im ungestörten Betrieb. Eine Änderung skaliert die Verteilung.</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Verfügbarkeit</translation>
    </message>
    <message>
        <source>The share of the time at the full rating, such as 99.9%</source>
        <translation>Der Anteil der Zeit mit voller Nennkapazität, z. B. 99,9 %</translation>
    </message>
    <message>
        <source>Faults a year</source>
        <translation>Störungen/Jahr</translation>
    </message>
    <message>
        <source>Repair time (h)</source>
        <translation>Reparaturzeit (h)</translation>
    </message>
    <message>
        <source>The mean time back to the full rating</source>
        <translation>Die mittlere Zeit bis zur Rückkehr zur vollen Nennkapazität</translation>
    </message>
    <message>
        <source>Change rating</source>
        <translation>Nennkapazität ändern</translation>
    </message>
    <message>
        <source>Change availability</source>
        <translation>Verfügbarkeit ändern</translation>
    </message>
    <message>
        <source>Change faults a year</source>
        <translation>Störungen pro Jahr ändern</translation>
    </message>
    <message>
        <source>Change repair time</source>
        <translation>Reparaturdauer ändern</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Einspeisung</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Nennkapazität</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>Sie unterscheiden sich</translation>
    </message>
    <message>
        <source>such as 99.9%</source>
        <translation>z. B. 99,9 %</translation>
    </message>
    <message>
        <source>needed too</source>
        <translation>auch nötig</translation>
    </message>
    <message>
        <source>With the repair time, they give the availability. Write 0.3/km for faults a km and year, or 4000 h for a mean time to failure (MTTF).</source>
        <translation>Mit der Reparaturdauer ergeben sie die Verfügbarkeit. Schreiben Sie 0,3/km für Störungen pro km und Jahr oder 4000 h für eine mittlere Zeit bis zum Ausfall (MTTF).</translation>
    </message>
    <message>
        <source>2, 0.3/km or 4000 h</source>
        <translation>2, 0,3/km oder 4000 h</translation>
    </message>
</context>
<context>
    <name>flowrel::Overview</name>
    <message>
        <source>The network.</source>
        <translation>Das Netz.</translation>
    </message>
    <message>
        <source>There is no curve. %1</source>
        <translation>Es gibt keine Kurve. %1</translation>
    </message>
    <message>
        <source>Components take their states independently of each other.</source>
        <translation>Die Komponenten nehmen ihre Zustände unabhängig voneinander an.</translation>
    </message>
    <message>
        <source>Components take their states independently, but for the shared risks.</source>
        <translation>Die Komponenten nehmen ihre Zustände unabhängig an, abgesehen von den gemeinsamen Risiken.</translation>
    </message>
    <message>
        <source>Probabilities are long-run fractions of time, and a year has 8760 hours.</source>
        <translation>Wahrscheinlichkeiten sind langfristige Zeitanteile, und ein Jahr hat 8760 Stunden.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>These never fail by themselves: %1 arcs, %2 sources and %3 nodes.</source>
        <translation>Diese fallen von sich aus nie aus: %1 Kanten, %2 Quellen und %3 Knoten.</translation>
    </message>
    <message>
        <source>No demand was given. The curve shows how likely each demand is to be met.</source>
        <translation>Es ist kein Bedarf angegeben. Die Kurve zeigt, wie wahrscheinlich jeder Bedarf gedeckt wird.</translation>
    </message>
    <message>
        <source>The result is exact.</source>
        <translation>Das Ergebnis ist exakt.</translation>
    </message>
    <message>
        <source>These are certified bounds: the true figure lies between them.</source>
        <translation>Dies sind gesicherte Schranken: Der wahre Wert liegt zwischen ihnen.</translation>
    </message>
    <message>
        <source>This is an estimate by sampling, with its 95% interval.</source>
        <translation>Dies ist eine Schätzung aus Stichproben, mit ihrem 95-%-Intervall.</translation>
    </message>
    <message>
        <source>Reliability %1, unreliability %2.</source>
        <translation>Zuverlässigkeit %1, Unzuverlässigkeit %2.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Unreliability</source>
        <translation>Unzuverlässigkeit</translation>
    </message>
    <message>
        <source>Unreliability, low</source>
        <translation>Unzuverlässigkeit, unten</translation>
    </message>
    <message>
        <source>Unreliability, high</source>
        <translation>Unzuverlässigkeit, oben</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>What the answer rests on</source>
        <translation>Worauf das Ergebnis beruht</translation>
    </message>
    <message>
        <source>The section on assumptions has %1 more.</source>
        <translation>Der Abschnitt „Annahmen“ nennt %1 weitere.</translation>
    </message>
    <message>
        <source>When imported: %1</source>
        <translation>Beim Import: %1</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Überblick</translation>
    </message>
    <message>
        <source>“%1” (arcs: %2)</source>
        <translation>„%1“ (Kanten: %2)</translation>
    </message>
    <message>
        <source>The failure data are the user&apos;s assumptions, by these rules, and no records: %1.</source>
        <translation>Die Ausfalldaten sind Annahmen des Benutzers nach diesen Regeln und keine Aufzeichnungen: %1.</translation>
    </message>
</context>
<context>
    <name>flowrel::PagePreview</name>
    <message>
        <source>Preview of the page</source>
        <translation>Seitenvorschau</translation>
    </message>
    <message>
        <source>Pa&amp;ge:</source>
        <translation>Sei&amp;te:</translation>
    </message>
    <message>
        <source>P&amp;revious</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Weiter</translation>
    </message>
</context>
<context>
    <name>flowrel::ParameterField</name>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
</context>
<context>
    <name>flowrel::PatternDialog</name>
    <message>
        <source>&amp;Undirected arcs</source>
        <translation>&amp;Ungerichtete Kanten</translation>
    </message>
    <message>
        <source>New from pattern</source>
        <translation>Neu nach Muster</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Ring</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>Leiter</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Vollständig</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Zufällig</translation>
    </message>
    <message>
        <source>&amp;Pattern</source>
        <translation>&amp;Muster</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Distribution of every arc:</source>
        <translation>Verteilung jeder Kante:</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Rungs</source>
        <translation>Sprossen</translation>
    </message>
</context>
<context>
    <name>flowrel::PlainWords</name>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>roughly %1</source>
        <translation>grob %1</translation>
    </message>
    <message>
        <source>1 in %1</source>
        <translation>1 zu %1</translation>
    </message>
    <message>
        <source>1 in %1 million</source>
        <translation>1 zu %1 Millionen</translation>
    </message>
    <message>
        <source>1 in %1 billion</source>
        <translation>1 zu %1 Milliarden</translation>
    </message>
    <message>
        <source>1 in %1 trillion</source>
        <translation>1 zu %1 Billionen</translation>
    </message>
    <message>
        <source>%1 hours a year</source>
        <translation>%1 Stunden pro Jahr</translation>
    </message>
    <message>
        <source>%1 minutes a year</source>
        <translation>%1 Minuten pro Jahr</translation>
    </message>
    <message>
        <source>%1 seconds a year</source>
        <translation>%1 Sekunden pro Jahr</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis zu %1</translation>
    </message>
    <message>
        <source>minus %1</source>
        <translation>minus %1</translation>
    </message>
</context>
<context>
    <name>flowrel::Plot</name>
    <message>
        <source>Scroll or drag a box to zoom. Double-click to see it all again.</source>
        <translation>Mausrad oder Aufziehen eines Rahmens zoomt. Doppelklick zeigt wieder alles.</translation>
    </message>
</context>
<context>
    <name>flowrel::ProblemsTable</name>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Keine Probleme.</translation>
    </message>
    <message>
        <source>%1 The same holds for %2 more.</source>
        <translation>%1 Dasselbe gilt für %2 weitere.</translation>
    </message>
</context>
<context>
    <name>flowrel::ProfileDialog</name>
    <message>
        <source>Nothing (click to choose)</source>
        <translation>Nichts (zum Wählen klicken)</translation>
    </message>
    <message>
        <source>Source %1</source>
        <translation>Quelle %1</translation>
    </message>
    <message>
        <source>Sink %1</source>
        <translation>Senke %1</translation>
    </message>
    <message>
        <source>The sinks of region %1</source>
        <translation>Die Senken der Region %1</translation>
    </message>
    <message>
        <source>Arc %1</source>
        <translation>Kante %1</translation>
    </message>
    <message>
        <source>Node %1</source>
        <translation>Knoten %1</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Import profiles</source>
        <translation>Profile importieren</translation>
    </message>
    <message>
        <source>The series</source>
        <translation>Die Zeitreihen</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Zeitreihe</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Highest value</source>
        <translation>Größter Wert</translation>
    </message>
    <message>
        <source>Followed by</source>
        <translation>Gilt für</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Was gelesen wurde</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Cancelled. Change a choice to start again.</source>
        <translation>Abgebrochen. Ändern Sie eine Auswahl, um neu zu beginnen.</translation>
    </message>
    <message>
        <source>As they seem</source>
        <translation>Wie sie erscheinen</translation>
    </message>
    <message>
        <source>Amounts, such as MW</source>
        <translation>Mengen, etwa MW</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Faktoren</translation>
    </message>
    <message>
        <source>As it seems</source>
        <translation>Wie es erscheint</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>The values are</source>
        <translation>Die Werte sind</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Hours in a step</source>
        <translation>Stunden je Schritt</translation>
    </message>
    <message>
        <source>All other demands</source>
        <translation>Alle anderen Bedarfe</translation>
    </message>
    <message>
        <source>Traffic %1</source>
        <translation>Verkehr %1</translation>
    </message>
</context>
<context>
    <name>flowrel::ProfilesPage</name>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Profile</translation>
    </message>
    <message>
        <source>The chosen profile</source>
        <translation>Das gewählte Profil</translation>
    </message>
    <message>
        <source>A profile makes a demand or a capacity change over time. Import a table with a row for each hour and a column for each series.</source>
        <translation>Ein Profil lässt einen Bedarf oder eine Kapazität über die Zeit schwanken. Importieren Sie eine Tabelle mit einer Zeile je Stunde und einer Spalte je Zeitreihe.</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Rename profile</source>
        <translation>Profil umbenennen</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Größter Wert</translation>
    </message>
    <message>
        <source>Followed by</source>
        <translation>Gilt für</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Remove profile</source>
        <translation>Profil entfernen</translation>
    </message>
    <message>
        <source>Assign to</source>
        <translation>Zuweisen an</translation>
    </message>
    <message>
        <source>Assign profile</source>
        <translation>Profil zuweisen</translation>
    </message>
    <message>
        <source>All sinks</source>
        <translation>Alle Senken</translation>
    </message>
    <message>
        <source>The selected sinks</source>
        <translation>Die ausgewählten Senken</translation>
    </message>
    <message>
        <source>The selected sources</source>
        <translation>Die ausgewählten Quellen</translation>
    </message>
    <message>
        <source>The selected arcs</source>
        <translation>Die ausgewählten Kanten</translation>
    </message>
    <message>
        <source>All traffic</source>
        <translation>Gesamter Verkehr</translation>
    </message>
</context>
<context>
    <name>flowrel::RankedBars</name>
    <message>
        <source>The first %1 of %2</source>
        <translation>Die ersten %1 von %2</translation>
    </message>
</context>
<context>
    <name>flowrel::Recovery</name>
    <message>
        <source>Unsaved work could not be recovered after a crash. %1</source>
        <translation>Ungespeicherte Arbeit ließe sich nach einem Absturz nicht wiederherstellen. %1</translation>
    </message>
</context>
<context>
    <name>flowrel::ReliabilityScale</name>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
</context>
<context>
    <name>flowrel::ReportDialog</name>
    <message>
        <source>Export report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>Print report</source>
        <translation>Bericht drucken</translation>
    </message>
    <message>
        <source>&amp;Save as…</source>
        <translation>&amp;Speichern unter…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>Cancelled. Change a choice to start again.</source>
        <translation>Abgebrochen. Ändern Sie eine Auswahl, um neu zu beginnen.</translation>
    </message>
    <message>
        <source>Paper:</source>
        <translation>Papier:</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Webseite</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Der Bericht wird geschrieben…</translation>
    </message>
    <message>
        <source>The report was not saved.</source>
        <translation>Der Bericht wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Wird gedruckt…</translation>
    </message>
    <message>
        <source>The report was not printed.</source>
        <translation>Der Bericht wurde nicht gedruckt.</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>After the overview:</source>
        <translation>Nach dem Überblick:</translation>
    </message>
    <message>
        <source>Map with the results, for a GIS</source>
        <translation>Karte mit den Ergebnissen, für ein GIS</translation>
    </message>
    <message>
        <source>The map was saved.</source>
        <translation>Die Karte wurde gespeichert.</translation>
    </message>
</context>
<context>
    <name>flowrel::ResultChapters</name>
    <message>
        <source>Not computed. %1</source>
        <translation>Nicht berechnet. %1</translation>
    </message>
    <message>
        <source>These figures are exact.</source>
        <translation>Diese Zahlen sind exakt.</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Unreliability</source>
        <translation>Unzuverlässigkeit</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>The network never carries any flow.</source>
        <translation>Das Netz trägt nie einen Fluss.</translation>
    </message>
    <message>
        <source>%1 of the curve&apos;s %2 steps (the xlsx and CSV reports have all)</source>
        <translation>%1 der %2 Stufen der Kurve (die xlsx- und CSV-Berichte enthalten alle)</translation>
    </message>
    <message>
        <source>This network</source>
        <translation>Dieses Netz</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>A pinned variant has the demand and the figures that it had when it was pinned.</source>
        <translation>Eine angeheftete Variante hat den Bedarf und die Zahlen vom Zeitpunkt des Anheftens.</translation>
    </message>
    <message>
        <source>These figures are approximate. A range, or Low and High, gives certified bounds.</source>
        <translation>Diese Zahlen sind Näherungen. Ein Bereich oder die untere und obere Grenze geben gesicherte Schranken an.</translation>
    </message>
    <message>
        <source>These figures are estimates. A range, or Low and High, gives the 95% interval.</source>
        <translation>Diese Zahlen sind Schätzungen. Ein Bereich oder die untere und obere Grenze geben das 95-%-Intervall an.</translation>
    </message>
</context>
<context>
    <name>flowrel::ResultPage</name>
    <message>
        <source>Compute</source>
        <translation>Berechnen</translation>
    </message>
    <message>
        <source>Live recomputing is paused.</source>
        <translation>Die laufende Neuberechnung ist angehalten.</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>Die Analyse wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>The result appears here once the network is complete.</source>
        <translation>Das Ergebnis erscheint hier, sobald das Netz vollständig ist.</translation>
    </message>
</context>
<context>
    <name>flowrel::ResultText</name>
    <message>
        <source>Result: %1, by %2 in %3 s</source>
        <translation>Ergebnis: %1, mit %2 in %3 s</translation>
    </message>
</context>
<context>
    <name>flowrel::RiskTable</name>
    <message>
        <source>Shared risks</source>
        <translation>Gemeinsame Risiken</translation>
    </message>
    <message>
        <source>A shared risk is one event, such as a cut duct or a storm, that drops all its members to their lowest states. Select the members in the drawing and press Add.</source>
        <translation>Ein gemeinsames Risiko ist ein Ereignis wie ein durchtrennter Kabelkanal oder ein Sturm, das alle seine Mitglieder auf ihren niedrigsten Zustand setzt. Wählen Sie die Mitglieder in der Zeichnung und drücken Sie Hinzufügen.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add shared risk</source>
        <translation>Gemeinsames Risiko hinzufügen</translation>
    </message>
    <message>
        <source>Risk %1</source>
        <translation>Risiko %1</translation>
    </message>
    <message>
        <source>Set members</source>
        <translation>Mitglieder festlegen</translation>
    </message>
    <message>
        <source>Change shared risk</source>
        <translation>Gemeinsames Risiko ändern</translation>
    </message>
    <message>
        <source>Make what is selected in the drawing the members of the selected risk</source>
        <translation>Die Auswahl in der Zeichnung zu den Mitgliedern des gewählten Risikos machen</translation>
    </message>
    <message>
        <source>Remove shared risk</source>
        <translation>Gemeinsames Risiko entfernen</translation>
    </message>
    <message>
        <source>Draw an area</source>
        <translation>Gebiet zeichnen</translation>
    </message>
    <message>
        <source>A flood or a landslide, as a shared risk of all that it touches</source>
        <translation>Ein Hochwasser oder Erdrutsch, als gemeinsames Risiko für alles, was es berührt</translation>
    </message>
    <message>
        <source>Import areas…</source>
        <translation>Gebiete importieren…</translation>
    </message>
</context>
<context>
    <name>flowrel::RuleDialog</name>
    <message>
        <source>Add a failure rule</source>
        <translation>Ausfallregel hinzufügen</translation>
    </message>
    <message>
        <source>For the arcs where:</source>
        <translation>Für die Kanten mit:</translation>
    </message>
    <message>
        <source>all; or such as kind=pipe and diameter&lt;200</source>
        <translation>alle; oder z. B. kind=pipe and diameter&lt;200</translation>
    </message>
    <message>
        <source>Attributes: %1</source>
        <translation>Attribute: %1</translation>
    </message>
    <message>
        <source>Breaks a year, or availability:</source>
        <translation>Schäden im Jahr oder Verfügbarkeit:</translation>
    </message>
    <message>
        <source>such as 0.3/km, 2/year or 99.8%</source>
        <translation>z. B. 0.3/km, 2/year oder 99.8%</translation>
    </message>
    <message>
        <source>Repair time:</source>
        <translation>Reparaturdauer:</translation>
    </message>
    <message>
        <source>such as 12 h</source>
        <translation>z. B. 12 h</translation>
    </message>
    <message>
        <source>The report marks these figures as your own assumptions.</source>
        <translation>Der Bericht kennzeichnet diese Werte als Ihre eigenen Annahmen.</translation>
    </message>
    <message>
        <source>It applies to %1 of %2 arcs.</source>
        <translation>Sie gilt für %1 von %2 Kanten.</translation>
    </message>
</context>
<context>
    <name>flowrel::ScenarioTable</name>
    <message>
        <source>Scenarios</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Normieren</translation>
    </message>
    <message>
        <source>A scenario is one outcome of the sinks&apos; demands, such as a winter peak, with its probability. The reliability is then their weighted mean.</source>
        <translation>Ein Szenario ist eine mögliche Ausprägung der Bedarfe, etwa eine Winterspitze, mit ihrer Wahrscheinlichkeit. Die Zuverlässigkeit ist dann das gewichtete Mittel.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Scale…</source>
        <translation>Skalieren…</translation>
    </message>
    <message>
        <source>Set the selected scenarios&apos; demands to a percentage of the sinks&apos; own</source>
        <translation>Die Bedarfe der gewählten Szenarien auf einen Prozentsatz des eigenen Bedarfs der Senken setzen</translation>
    </message>
    <message>
        <source>Remove scenario</source>
        <translation>Szenario entfernen</translation>
    </message>
    <message>
        <source>Sum is %1: normalise</source>
        <translation>Summe ist %1: normieren</translation>
    </message>
    <message>
        <source>Change scenario</source>
        <translation>Szenario ändern</translation>
    </message>
    <message>
        <source>its own</source>
        <translation>eigener</translation>
    </message>
    <message>
        <source>The sink&apos;s demand in this scenario. Left empty, it keeps its own.</source>
        <translation>Der Bedarf der Senke in diesem Szenario. Bleibt er leer, behält sie ihren eigenen.</translation>
    </message>
    <message>
        <source>Add scenario</source>
        <translation>Szenario hinzufügen</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>Szenario %1</translation>
    </message>
    <message>
        <source>Scale the demands</source>
        <translation>Bedarfe skalieren</translation>
    </message>
    <message>
        <source>Percentage of the sinks&apos; own demands:</source>
        <translation>Prozentsatz des eigenen Bedarfs der Senken:</translation>
    </message>
    <message>
        <source>Scale scenario</source>
        <translation>Szenario skalieren</translation>
    </message>
    <message>
        <source>Normalise scenarios</source>
        <translation>Szenarien normieren</translation>
    </message>
</context>
<context>
    <name>flowrel::Scene</name>
    <message>
        <source>source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>source and sink</source>
        <translation>Quelle und Senke</translation>
    </message>
    <message>
        <source>sink</source>
        <translation>Senke</translation>
    </message>
</context>
<context>
    <name>flowrel::SceneLabels</name>
    <message>
        <source>Glow: %1</source>
        <translation>Leuchten: %1</translation>
    </message>
    <message>
        <source>Cross: degraded</source>
        <translation>Kreuz: beeinträchtigt</translation>
    </message>
    <message>
        <source>Labels: %1</source>
        <translation>Beschriftung: %1</translation>
    </message>
    <message>
        <source>Square: source</source>
        <translation>Quadrat: Quelle</translation>
    </message>
    <message>
        <source>Diamond: sink</source>
        <translation>Raute: Senke</translation>
    </message>
    <message>
        <source>Wider arc: more capacity</source>
        <translation>Breitere Kante: mehr Kapazität</translation>
    </message>
    <message>
        <source>Dashed arc: needs a distribution</source>
        <translation>Gestrichelte Kante: Verteilung fehlt</translation>
    </message>
    <message>
        <source>Double rim: can fail</source>
        <translation>Doppelter Rand: kann ausfallen</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
</context>
<context>
    <name>flowrel::StartPage</name>
    <message>
        <source>How likely is your network to carry its demand?</source>
        <translation>Wie wahrscheinlich deckt Ihr Netz seinen Bedarf?</translation>
    </message>
    <message>
        <source>Import your own file…</source>
        <translation>Eigene Datei importieren…</translation>
    </message>
    <message>
        <source>Open a Flowrel file…</source>
        <translation>Flowrel-Datei öffnen…</translation>
    </message>
    <message>
        <source>Draw a network</source>
        <translation>Ein Netz zeichnen</translation>
    </message>
    <message>
        <source>Spreadsheets, CSV, GraphML, MATPOWER and more. You can also drop a file here.</source>
        <translation>Tabellen, CSV, GraphML, MATPOWER und mehr. Sie können eine Datei auch hierher ziehen.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Keine zuletzt geöffneten Dateien</translation>
    </message>
</context>
<context>
    <name>flowrel::StateBars</name>
    <message>
        <source>Bar chart of the distribution</source>
        <translation>Balkendiagramm der Verteilung</translation>
    </message>
</context>
<context>
    <name>flowrel::StudyPage</name>
    <message>
        <source>Figures of “%1”</source>
        <translation>Kennzahlen zu „%1“</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>So far.</source>
        <translation>Zwischenstand.</translation>
    </message>
    <message>
        <source>Which table to show</source>
        <translation>Welche Tabelle gezeigt wird</translation>
    </message>
</context>
<context>
    <name>flowrel::StudyTable</name>
    <message>
        <source>Chart or table</source>
        <translation>Diagramm oder Tabelle</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Balken</translation>
    </message>
    <message>
        <source>Ranking of the components</source>
        <translation>Rangfolge der Komponenten</translation>
    </message>
    <message>
        <source>Rank by</source>
        <translation>Ordnen nach</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>Show the negligible rows too (%1)</source>
        <translation>Auch die unbedeutenden Zeilen zeigen (%1)</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
</context>
<context>
    <name>flowrel::SupergraphView</name>
    <message>
        <source>super source</source>
        <translation>Superquelle</translation>
    </message>
    <message>
        <source>super sink</source>
        <translation>Supersenke</translation>
    </message>
    <message>
        <source>Supergraph</source>
        <translation>Supergraph</translation>
    </message>
    <message>
        <source>Each sink is joined to one super sink by an arc that always has the capacity of its demand. All demands are met exactly when these arcs can all be filled.</source>
        <translation>Jede Senke ist mit einer Supersenke durch eine Kante verbunden, deren Kapazität stets ihrem Bedarf entspricht. Alle Bedarfe sind genau dann gedeckt, wenn sich alle diese Kanten füllen lassen.</translation>
    </message>
</context>
<context>
    <name>flowrel::SystemEditor</name>
    <message>
        <source>Kind of vectors</source>
        <translation>Art der Vektoren</translation>
    </message>
    <message>
        <source>Minimal working vectors: it works at or above any of them</source>
        <translation>Minimale Funktionsvektoren: Es funktioniert ab jedem von ihnen</translation>
    </message>
    <message>
        <source>Maximal failing vectors: it fails at or below any of them</source>
        <translation>Maximale Ausfallvektoren: Es fällt bis zu jedem von ihnen aus</translation>
    </message>
    <message>
        <source>Change the kind of vectors</source>
        <translation>Art der Vektoren ändern</translation>
    </message>
    <message>
        <source>This system has no drawing. It is known by its components and its vectors.</source>
        <translation>Dieses System hat keine Zeichnung. Es ist durch seine Komponenten und Vektoren gegeben.</translation>
    </message>
    <message>
        <source>Components of the system</source>
        <translation>Komponenten des Systems</translation>
    </message>
    <message>
        <source>Change states</source>
        <translation>Zustände ändern</translation>
    </message>
    <message>
        <source>Add component</source>
        <translation>Komponente hinzufügen</translation>
    </message>
    <message>
        <source>States…</source>
        <translation>Zustände…</translation>
    </message>
    <message>
        <source>Remove components</source>
        <translation>Komponenten entfernen</translation>
    </message>
    <message>
        <source>Boundary vectors</source>
        <translation>Grenzvektoren</translation>
    </message>
    <message>
        <source>Add vector</source>
        <translation>Vektor hinzufügen</translation>
    </message>
    <message>
        <source>Paste vectors</source>
        <translation>Vektoren einfügen</translation>
    </message>
    <message>
        <source>Remove vectors</source>
        <translation>Vektoren entfernen</translation>
    </message>
    <message>
        <source>Change vector</source>
        <translation>Vektor ändern</translation>
    </message>
</context>
<context>
    <name>flowrel::Table</name>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
</context>
<context>
    <name>flowrel::TablePage</name>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove the selected rows</source>
        <translation>Die gewählten Zeilen entfernen</translation>
    </message>
    <message>
        <source>All columns</source>
        <translation>Alle Spalten</translation>
    </message>
    <message>
        <source>Also show the columns that few networks need, such as repair times</source>
        <translation>Auch die Spalten zeigen, die wenige Netze brauchen, etwa Reparaturzeiten</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
</context>
<context>
    <name>flowrel::TemplateDialog</name>
    <message>
        <source>&amp;Keep each one&apos;s own capacity, where it has one</source>
        <translation>&amp;Eigene Kapazität behalten, wo vorhanden</translation>
    </message>
    <message>
        <source>Distribution from a template</source>
        <translation>Verteilung aus einer Vorlage</translation>
    </message>
    <message>
        <source>Up or down, by availability</source>
        <translation>Intakt oder ausgefallen, nach Verfügbarkeit</translation>
    </message>
    <message>
        <source>Up or down, by MTBF and MTTR</source>
        <translation>Intakt oder ausgefallen, nach MTBF und MTTR</translation>
    </message>
    <message>
        <source>Up or down, by outages a year</source>
        <translation>Intakt oder ausgefallen, nach Ausfällen pro Jahr</translation>
    </message>
    <message>
        <source>Identical units in parallel</source>
        <translation>Gleiche Einheiten parallel</translation>
    </message>
    <message>
        <source>Full, derated or down</source>
        <translation>Voll, eingeschränkt oder ausgefallen</translation>
    </message>
    <message>
        <source>&amp;Template</source>
        <translation>&amp;Vorlage</translation>
    </message>
    <message>
        <source>Full capacity</source>
        <translation>Volle Kapazität</translation>
    </message>
    <message>
        <source>Number of units</source>
        <translation>Anzahl der Einheiten</translation>
    </message>
    <message>
        <source>Capacity of each</source>
        <translation>Kapazität je Einheit</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Verfügbarkeit</translation>
    </message>
    <message>
        <source>Mean time between failures (hours)</source>
        <translation>Mittlere Zeit zwischen Ausfällen (Stunden)</translation>
    </message>
    <message>
        <source>Mean time to repair (hours)</source>
        <translation>Mittlere Reparaturzeit (Stunden)</translation>
    </message>
    <message>
        <source>Outages a year</source>
        <translation>Ausfälle pro Jahr</translation>
    </message>
    <message>
        <source>Hours for each outage</source>
        <translation>Stunden je Ausfall</translation>
    </message>
    <message>
        <source>Share of capacity when derated</source>
        <translation>Anteil der Kapazität bei Einschränkung</translation>
    </message>
    <message>
        <source>Probability of being derated</source>
        <translation>Wahrscheinlichkeit der Einschränkung</translation>
    </message>
    <message>
        <source>Probability of being down</source>
        <translation>Wahrscheinlichkeit des Ausfalls</translation>
    </message>
    <message>
        <source>States: %1</source>
        <translation>Zustände: %1</translation>
    </message>
    <message>
        <source>The first one gets %1. Each of the others gets the same for its own capacity.</source>
        <translation>Das erste Element erhält %1. Jedes weitere erhält dasselbe für seine eigene Kapazität.</translation>
    </message>
</context>
<context>
    <name>flowrel::Text</name>
    <message>
        <source>one of %1</source>
        <translation>eines von %1</translation>
    </message>
    <message>
        <source>%1 See flowrel-cli %2 --help.</source>
        <translation>%1 Siehe flowrel-cli %2 --help.</translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation>--%1 darf nur einmal angegeben werden.</translation>
    </message>
    <message>
        <source>--%1 needs %2, not “%3”.</source>
        <translation>--%1 erwartet %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>eine Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a number of at least %1</source>
        <translation>eine Zahl ab %1</translation>
    </message>
    <message>
        <source>a whole number of at least %1</source>
        <translation>eine ganze Zahl ab %1</translation>
    </message>
    <message>
        <source>a percentage from 0% to 100%</source>
        <translation>einen Prozentsatz von 0% bis 100%</translation>
    </message>
    <message>
        <source>A command is needed.

%1</source>
        <translation>Ein Befehl ist nötig.

%1</translation>
    </message>
    <message>
        <source>There is no command “%1”. See flowrel-cli --help.</source>
        <translation>Es gibt keinen Befehl „%1“. Siehe flowrel-cli --help.</translation>
    </message>
    <message>
        <source>There are %1 more, which --json lists.</source>
        <translation>Es gibt %1 weitere, die --json auflistet.</translation>
    </message>
    <message>
        <source>What to list must be cuts, paths, d-mcs or d-mps, not “%1”.</source>
        <translation>Auflisten lassen sich cuts, paths, d-mcs oder d-mps, nicht „%1“.</translation>
    </message>
    <message>
        <source>FIELD=NAME, where FIELD is one of %1</source>
        <translation>FELD=NAME, wobei FELD eines von %1 ist</translation>
    </message>
    <message>
        <source>pairs such as 0:0.05,1:0.25,2:0.7</source>
        <translation>Paare wie 0:0.05,1:0.25,2:0.7</translation>
    </message>
    <message>
        <source>--states: %1.</source>
        <translation>--states: %1.</translation>
    </message>
    <message>
        <source>--directed and --undirected contradict each other.</source>
        <translation>--directed und --undirected widersprechen sich.</translation>
    </message>
    <message>
        <source>NODE or NODE=DEMAND, with a demand of at least 0</source>
        <translation>KNOTEN oder KNOTEN=BEDARF mit einem Bedarf ab 0</translation>
    </message>
    <message>
        <source>The file&apos;s scenarios were set aside for the demands on the command line.</source>
        <translation>Die Szenarien der Datei wurden zugunsten der Bedarfe auf der Kommandozeile übergangen.</translation>
    </message>
    <message>
        <source>The file&apos;s own sources were also taken out of its shared risks and upgrades.</source>
        <translation>Die eigenen Quellen der Datei wurden auch aus ihren gemeinsamen Risiken und Ausbaumaßnahmen entfernt.</translation>
    </message>
    <message>
        <source>--demand needs just one sink, and the network has %1. Use --sink NODE=DEMAND.</source>
        <translation>--demand braucht genau eine Senke, das Netz hat aber %1. Verwenden Sie --sink KNOTEN=BEDARF.</translation>
    </message>
    <message>
        <source>Cannot write the output: %1</source>
        <translation>Die Ausgabe lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>none, or some of %1</source>
        <translation>none oder einige von %1</translation>
    </message>
    <message>
        <source>-o OUT is needed, to name the report&apos;s file.</source>
        <translation>-o DATEI ist nötig, um die Datei des Berichts zu benennen.</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>no downtime</source>
        <translation>keine Ausfallzeit</translation>
    </message>
    <message>
        <source>%1 days a year</source>
        <translation>%1 Tage pro Jahr</translation>
    </message>
    <message>
        <source>%1 hours a year</source>
        <translation>%1 Stunden pro Jahr</translation>
    </message>
    <message>
        <source>%1 minutes a year</source>
        <translation>%1 Minuten pro Jahr</translation>
    </message>
    <message>
        <source>%1 seconds a year</source>
        <translation>%1 Sekunden pro Jahr</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>certified bounds</source>
        <translation>gesicherte Schranken</translation>
    </message>
    <message>
        <source>estimate (95% interval)</source>
        <translation>Schätzung (95-%-Intervall)</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Ein Name darf nicht leer sein.</translation>
    </message>
    <message>
        <source>The name “%1” is already taken.</source>
        <translation>Der Name „%1“ ist schon vergeben.</translation>
    </message>
    <message>
        <source>Automatic layouts need the program dot. Install the package graphviz.</source>
        <translation>Automatische Anordnungen brauchen das Programm dot. Installieren Sie das Paket graphviz.</translation>
    </message>
    <message>
        <source>Graphviz could not lay out the network: %1</source>
        <translation>Graphviz konnte das Netz nicht anordnen: %1</translation>
    </message>
    <message>
        <source>“%1” could be a decimal or a number in the thousands. Write %2 or %3.</source>
        <translation>„%1“ kann eine Dezimalzahl oder eine Zahl in Tausendern sein. Schreiben Sie %2 oder %3.</translation>
    </message>
    <message>
        <source>“%1” is not a number of 0 or more.</source>
        <translation>„%1“ ist keine Zahl ab 0.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number up to a thousand million.</source>
        <translation>„%1“ ist keine ganze Zahl bis zu einer Milliarde.</translation>
    </message>
    <message>
        <source>“%1” is not a probability. Give a number from 0 to 1, or a percentage with its sign.</source>
        <translation>„%1“ ist keine Wahrscheinlichkeit. Geben Sie eine Zahl von 0 bis 1 oder einen Prozentsatz mit Prozentzeichen an.</translation>
    </message>
    <message>
        <source>“%1” is not a capacity and its probability.</source>
        <translation>„%1“ ist keine Kapazität mit ihrer Wahrscheinlichkeit.</translation>
    </message>
    <message>
        <source>The states for every arc: %1.</source>
        <translation>Die Zustände für jede Kante: %1.</translation>
    </message>
    <message>
        <source>Pasted network</source>
        <translation>Eingefügtes Netz</translation>
    </message>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation>„%1“ existiert bereits. Ersetzen?</translation>
    </message>
    <message>
        <source>CSV with commas</source>
        <translation>CSV mit Kommas</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas</source>
        <translation>CSV mit Semikolons und Dezimalkommas</translation>
    </message>
    <message>
        <source>Text with tabs</source>
        <translation>Text mit Tabulatoren</translation>
    </message>
    <message>
        <source>The file holds no nodes or arcs.</source>
        <translation>Die Datei enthält keine Knoten oder Kanten.</translation>
    </message>
    <message>
        <source>Every arc was given the states %1.</source>
        <translation>Jede Kante hat die Zustände %1 erhalten.</translation>
    </message>
    <message>
        <source>Arcs with no rating (%1 of them) were given a capacity of %2.</source>
        <translation>Kanten ohne Nennkapazität (Anzahl: %1) haben die Kapazität %2 erhalten.</translation>
    </message>
    <message>
        <source>Arcs with only a rating (%1 of them) were given an availability of %2.</source>
        <translation>Kanten, die nur eine Nennkapazität haben (Anzahl: %1), haben die Verfügbarkeit %2 erhalten.</translation>
    </message>
    <message>
        <source>The default availability was not used, since no arc has only a rating.</source>
        <translation>Die vorgegebene Verfügbarkeit wurde nicht verwendet, da keine Kante nur eine Nennkapazität hat.</translation>
    </message>
    <message>
        <source>“%1” under “%2”: %3</source>
        <translation>„%1“ unter „%2“: %3</translation>
    </message>
    <message>
        <source>This is not a number.</source>
        <translation>Das ist keine Zahl.</translation>
    </message>
    <message>
        <source>This may be %1 or %2. Choose the decimal mark (--decimal-mark point or --decimal-mark comma).</source>
        <translation>Das kann %1 oder %2 sein. Wählen Sie das Dezimalzeichen (--decimal-mark point oder --decimal-mark comma).</translation>
    </message>
    <message>
        <source>Other numbers in the table have “%1” as their decimal mark, so %2.</source>
        <translation>Andere Zahlen der Tabelle haben „%1“ als Dezimalzeichen, also %2.</translation>
    </message>
    <message>
        <source>This cannot be negative.</source>
        <translation>Das darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>These coordinates are not numbers, and were left out: %1.</source>
        <translation>Diese Koordinaten sind keine Zahlen und wurden weggelassen: %1.</translation>
    </message>
    <message>
        <source>This must be a whole number.</source>
        <translation>Das muss eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>An amount is needed, not a percentage.</source>
        <translation>Hier ist eine Menge nötig, kein Prozentsatz.</translation>
    </message>
    <message>
        <source>Its unit, %1, cannot be converted to %2, which came first.</source>
        <translation>Die Einheit %1 lässt sich nicht in die zuerst genannte Einheit %2 umrechnen.</translation>
    </message>
    <message>
        <source>Volt-amperes and watts were taken to be the same.</source>
        <translation>Voltampere und Watt wurden gleichgesetzt.</translation>
    </message>
    <message>
        <source>Amounts in %1 were converted to %2.</source>
        <translation>Mengen in %1 wurden in %2 umgerechnet.</translation>
    </message>
    <message>
        <source>These columns were read as percentages: %1.</source>
        <translation>Diese Spalten wurden als Prozentsätze gelesen: %1.</translation>
    </message>
    <message>
        <source>A probability must be from 0 to 1, or from 0% to 100%.</source>
        <translation>Eine Wahrscheinlichkeit muss zwischen 0 und 1 oder zwischen 0% und 100% liegen.</translation>
    </message>
    <message>
        <source>A probability must be a fraction or a percentage, but the heading says “%1”.</source>
        <translation>Eine Wahrscheinlichkeit muss ein Anteil oder ein Prozentsatz sein, aber die Überschrift nennt „%1“.</translation>
    </message>
    <message>
        <source>“%1” was taken to be in hours.</source>
        <translation>„%1“ wurde in Stunden verstanden.</translation>
    </message>
    <message>
        <source>%1 is not a unit of time.</source>
        <translation>%1 ist keine Zeiteinheit.</translation>
    </message>
    <message>
        <source>“%1” was taken to count outages a year.</source>
        <translation>„%1“ wurde als Ausfälle pro Jahr verstanden.</translation>
    </message>
    <message>
        <source>%1 is not a number of outages in a span of time, such as 1/year.</source>
        <translation>%1 ist keine Anzahl von Ausfällen je Zeitraum wie 1/year.</translation>
    </message>
    <message>
        <source>States are written like 0:0.05 1:0.25 2:0.7.</source>
        <translation>Zustände schreibt man wie 0:0.05 1:0.25 2:0.7.</translation>
    </message>
    <message>
        <source>Probabilities that sum to 100 were read as percentages.</source>
        <translation>Wahrscheinlichkeiten mit der Summe 100 wurden als Prozentsätze gelesen.</translation>
    </message>
    <message>
        <source>There is no column or attribute “%1”. There are: %2.</source>
        <translation>Es gibt keine Spalte und kein Attribut „%1“. Vorhanden sind: %2.</translation>
    </message>
    <message>
        <source>Not read, of the arcs&apos; data: %1.</source>
        <translation>Von den Daten der Kanten nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>Not read, of the nodes&apos; data: %1.</source>
        <translation>Von den Daten der Knoten nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>Not read, of the supplies&apos; data: %1.</source>
        <translation>Von den Daten der Einspeisungen nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>Not read, of the demands&apos; data: %1.</source>
        <translation>Von den Daten der Bedarfe nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>Headings were understood as follows: %1.</source>
        <translation>Die Überschriften wurden so verstanden: %1.</translation>
    </message>
    <message>
        <source>These columns were read as the probabilities of the capacities that head them: %1.</source>
        <translation>Diese Spalten wurden als Wahrscheinlichkeiten der Kapazitäten in ihrer Überschrift gelesen: %1.</translation>
    </message>
    <message>
        <source>%1 is not UTF-8, and was read as %2. If names look wrong, choose another encoding (--encoding).</source>
        <translation>%1 ist nicht UTF-8 und wurde als %2 gelesen. Falls Namen falsch aussehen, wählen Sie eine andere Kodierung (--encoding).</translation>
    </message>
    <message>
        <source>The encoding %1 is unknown.</source>
        <translation>Die Kodierung %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>The file is not valid %1 text.</source>
        <translation>Die Datei ist kein gültiger Text in %1.</translation>
    </message>
    <message>
        <source>This is a binary file of a kind that Flowrel does not read.</source>
        <translation>Dies ist eine Binärdatei einer Art, die Flowrel nicht liest.</translation>
    </message>
    <message>
        <source>There are more columns or attributes than the limit of %1.</source>
        <translation>Es gibt mehr Spalten oder Attribute als die Grenze von %1.</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>Dieses Anführungszeichen wird nie geschlossen.</translation>
    </message>
    <message>
        <source>Columns were taken to be parted by spaces.</source>
        <translation>Leerzeichen wurden als Spaltentrenner verstanden.</translation>
    </message>
    <message>
        <source>Of the DIMACS problems, only “max” is read, not “%1”.</source>
        <translation>Von den DIMACS-Problemen wird nur „max“ gelesen, nicht „%1“.</translation>
    </message>
    <message>
        <source>“%1” is not “n NODE s”, “n NODE t”, “a FROM TO CAPACITY” or a comment.</source>
        <translation>„%1“ ist weder „n KNOTEN s“, „n KNOTEN t“, „a VON NACH KAPAZITÄT“ noch ein Kommentar.</translation>
    </message>
    <message>
        <source>This comment is never closed.</source>
        <translation>Dieser Kommentar wird nie geschlossen.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Diese Klammer wird nie geschlossen.</translation>
    </message>
    <message>
        <source>The file holds several graphs, and only the first was read.</source>
        <translation>Die Datei enthält mehrere Graphen; nur der erste wurde gelesen.</translation>
    </message>
    <message>
        <source>The end of the file</source>
        <translation>Das Dateiende</translation>
    </message>
    <message>
        <source>The file ends too soon.</source>
        <translation>Die Datei endet zu früh.</translation>
    </message>
    <message>
        <source>%1 is needed here, not “%2”.</source>
        <translation>%1 wird hier erwartet, nicht „%2“.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>A name</source>
        <translation>Ein Name</translation>
    </message>
    <message>
        <source>A quoted text</source>
        <translation>Ein Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>The graph is past the limit of %1 nodes, %2 arcs or %3 values.</source>
        <translation>Der Graph überschreitet die Grenze von %1 Knoten, %2 Kanten oder %3 Werten.</translation>
    </message>
    <message>
        <source>These groups were left out, and their members kept: %1.</source>
        <translation>Diese Gruppen wurden weggelassen, ihre Mitglieder aber behalten: %1.</translation>
    </message>
    <message>
        <source>The graph is strict, so repeated arcs between these nodes were merged: %1.</source>
        <translation>Der Graph ist „strict“, daher wurden mehrfache Kanten zwischen diesen Knoten zusammengefasst: %1.</translation>
    </message>
    <message>
        <source>The id %1 has a control character, or a space at one end, which only .flowrel can keep.</source>
        <translation>Die ID %1 enthält ein Steuerzeichen oder am Rand ein Leerzeichen, was nur .flowrel speichern kann.</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Both ends</source>
        <translation>Beide Enden</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Verfügbarkeit</translation>
    </message>
    <message>
        <source>Unavailability</source>
        <translation>Nichtverfügbarkeit</translation>
    </message>
    <message>
        <source>Mean time between failures</source>
        <translation>Mittlere Zeit zwischen Ausfällen</translation>
    </message>
    <message>
        <source>Outages a year</source>
        <translation>Ausfälle pro Jahr</translation>
    </message>
    <message>
        <source>Repair time</source>
        <translation>Reparaturzeit</translation>
    </message>
    <message>
        <source>Probability of the state</source>
        <translation>Wahrscheinlichkeit des Zustands</translation>
    </message>
    <message>
        <source>List of states</source>
        <translation>Liste der Zustände</translation>
    </message>
    <message>
        <source>In service</source>
        <translation>In Betrieb</translation>
    </message>
    <message>
        <source>Source or sink</source>
        <translation>Quelle oder Senke</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Einspeisung</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Passes flow on</source>
        <translation>Leitet Fluss weiter</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>The nesting is deeper than the limit of %1.</source>
        <translation>Die Verschachtelung ist tiefer als die Grenze von %1.</translation>
    </message>
    <message>
        <source>There are more rows than the limit of %1.</source>
        <translation>Es gibt mehr Zeilen als die Grenze von %1.</translation>
    </message>
    <message>
        <source>There are more values than the limit of %1.</source>
        <translation>Es gibt mehr Werte als die Grenze von %1.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Das ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>Die Datei ist größer als die Grenze von %1 MiB.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as a plain .xlsx.</source>
        <translation>Dies ist eine alte .xls-Arbeitsmappe oder eine mit Kennwort. Speichern Sie sie als einfache .xlsx.</translation>
    </message>
    <message>
        <source>The file is compressed with gzip. Unpack it first.</source>
        <translation>Die Datei ist mit gzip komprimiert. Entpacken Sie sie zuerst.</translation>
    </message>
    <message>
        <source>Side tables and choices of columns are for other formats than Flowrel&apos;s own.</source>
        <translation>Zusatztabellen und Spaltenzuordnungen gelten nur für andere Formate als das von Flowrel.</translation>
    </message>
    <message>
        <source>All arcs were made directed, as asked.</source>
        <translation>Alle Kanten wurden wie gewünscht gerichtet.</translation>
    </message>
    <message>
        <source>All arcs were made undirected, as asked.</source>
        <translation>Alle Kanten wurden wie gewünscht ungerichtet gemacht.</translation>
    </message>
    <message>
        <source>Networks (%1);;All files (*)</source>
        <translation>Netze (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Each state must be [capacity, probability].</source>
        <translation>Jeder Zustand muss [Kapazität, Wahrscheinlichkeit] sein.</translation>
    </message>
    <message>
        <source>A component is named by one key, “arc”, “node” or “source”, and its id.</source>
        <translation>Eine Komponente wird durch einen Schlüssel, „arc“, „node“ oder „source“, und ihre ID benannt.</translation>
    </message>
    <message>
        <source>It must be “duplicate”, “replace” or “add-arc”.</source>
        <translation>Es muss „duplicate“, „replace“ oder „add-arc“ sein.</translation>
    </message>
    <message>
        <source>Just one of “lowerBoundary” and “upperBoundary” is needed.</source>
        <translation>Genau eines von „lowerBoundary“ und „upperBoundary“ ist nötig.</translation>
    </message>
    <message>
        <source>This is JSON, but not a Flowrel file: it lacks &quot;format&quot;: &quot;flowrel&quot;.</source>
        <translation>Dies ist JSON, aber keine Flowrel-Datei: Es fehlt &quot;format&quot;: &quot;flowrel&quot;.</translation>
    </message>
    <message>
        <source>It must be 1 or more.</source>
        <translation>Es muss mindestens 1 sein.</translation>
    </message>
    <message>
        <source>The file is in format version %1, and this Flowrel reads up to version %2. Open it with a newer Flowrel.</source>
        <translation>Die Datei hat die Formatversion %1, und dieses Flowrel liest bis Version %2. Öffnen Sie sie mit einem neueren Flowrel.</translation>
    </message>
    <message>
        <source>A key is needed here, not “%1”.</source>
        <translation>Hier ist ein Schlüssel nötig, nicht „%1“.</translation>
    </message>
    <message>
        <source>“%1” has no value.</source>
        <translation>„%1“ hat keinen Wert.</translation>
    </message>
    <message>
        <source>“directed” must be 0 or 1.</source>
        <translation>„directed“ muss 0 oder 1 sein.</translation>
    </message>
    <message>
        <source>These keys repeat in a node or an edge, and only their first value was read: %1.</source>
        <translation>Diese Schlüssel wiederholen sich in einem Knoten oder einer Kante; nur ihr erster Wert wurde gelesen: %1.</translation>
    </message>
    <message>
        <source>The node has no id.</source>
        <translation>Der Knoten hat keine ID.</translation>
    </message>
    <message>
        <source>These groups have arcs of their own, and became nodes that are not joined to their members: %1.</source>
        <translation>Diese Gruppen haben eigene Kanten und wurden zu Knoten, die nicht mit ihren Mitgliedern verbunden sind: %1.</translation>
    </message>
    <message>
        <source>This is XML, but not GraphML: it begins with &lt;%1&gt;.</source>
        <translation>Dies ist XML, aber kein GraphML: Es beginnt mit &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>A hyperedge has no meaning in a flow network.</source>
        <translation>Eine Hyperkante hat in einem Flussnetz keine Bedeutung.</translation>
    </message>
    <message>
        <source>These rows above the table were skipped: %1.</source>
        <translation>Diese Zeilen über der Tabelle wurden übersprungen: %1.</translation>
    </message>
    <message>
        <source>There are no headings here.</source>
        <translation>Hier stehen keine Überschriften.</translation>
    </message>
    <message>
        <source>Row %1 of %2 was taken for the headings (--header-row changes this).</source>
        <translation>Zeile %1 von %2 wurde als Überschriftenzeile verstanden (--header-row ändert das).</translation>
    </message>
    <message>
        <source>%1 was taken to have no headings (--header-row changes this).</source>
        <translation>%1 wurde ohne Überschriften gelesen (--header-row ändert das).</translation>
    </message>
    <message>
        <source>Rows that repeat the headings were skipped.</source>
        <translation>Zeilen, die die Überschriften wiederholen, wurden übersprungen.</translation>
    </message>
    <message>
        <source>These comments were skipped: %1.</source>
        <translation>Diese Kommentare wurden übersprungen: %1.</translation>
    </message>
    <message>
        <source>This row has %1 cells, and the table has %2 columns. A name or a number that holds the separator needs quotation marks.</source>
        <translation>Diese Zeile hat %1 Zellen, die Tabelle aber %2 Spalten. Ein Name oder eine Zahl, die das Trennzeichen enthält, braucht Anführungszeichen.</translation>
    </message>
    <message>
        <source>“%1” does not name two nodes, as “A -&gt; B” does.</source>
        <translation>„%1“ nennt nicht zwei Knoten wie „A -&gt; B“.</translation>
    </message>
    <message>
        <source>These rows describe no arc, and were skipped: %1.</source>
        <translation>Diese Zeilen beschreiben keine Kante und wurden übersprungen: %1.</translation>
    </message>
    <message>
        <source>A state needs both a capacity and a probability.</source>
        <translation>Ein Zustand braucht eine Kapazität und eine Wahrscheinlichkeit.</translation>
    </message>
    <message>
        <source>The arcs&apos; ids repeat, so the arcs were numbered afresh. None was merged.</source>
        <translation>Die IDs der Kanten wiederholen sich, daher wurden die Kanten neu nummeriert. Keine wurde zusammengefasst.</translation>
    </message>
    <message>
        <source>These arc ids repeat, and the later arcs were renamed: %1.</source>
        <translation>Diese Kanten-IDs wiederholen sich, und die späteren Kanten wurden umbenannt: %1.</translation>
    </message>
    <message>
        <source>Arcs whose direction the file does not give were taken to be undirected (--directed changes this).</source>
        <translation>Kanten, deren Richtung die Datei nicht angibt, wurden als ungerichtet verstanden (--directed ändert das).</translation>
    </message>
    <message>
        <source>No columns for the arcs&apos; two ends were recognised among: %1. Head them “from” and “to”, or choose them (--column from=NAME --column to=NAME).</source>
        <translation>Unter diesen Spalten wurden keine für die beiden Enden der Kanten erkannt: %1. Überschreiben Sie sie mit „from“ und „to“ oder wählen Sie sie aus (--column from=NAME --column to=NAME).</translation>
    </message>
    <message>
        <source>Rows with the same id and ends were read as the states of one arc.</source>
        <translation>Zeilen mit gleicher ID und gleichen Enden wurden als Zustände einer Kante gelesen.</translation>
    </message>
    <message>
        <source>Each arc&apos;s probability was read as its availability.</source>
        <translation>Die Wahrscheinlichkeit jeder Kante wurde als ihre Verfügbarkeit gelesen.</translation>
    </message>
    <message>
        <source>The arc lacks one of its ends.</source>
        <translation>Der Kante fehlt eines ihrer Enden.</translation>
    </message>
    <message>
        <source>Arcs with an availability but no capacity were given a capacity of %1.</source>
        <translation>Kanten mit Verfügbarkeit, aber ohne Kapazität haben die Kapazität %1 erhalten.</translation>
    </message>
    <message>
        <source>These arcs join a node to itself; they are kept and have no effect: %1.</source>
        <translation>Diese Kanten verbinden einen Knoten mit sich selbst; sie bleiben erhalten und haben keine Wirkung: %1.</translation>
    </message>
    <message>
        <source>No column of node names was recognised. Head it “node”, or choose it (--column %1.node=NAME).</source>
        <translation>Es wurde keine Spalte mit Knotennamen erkannt. Überschreiben Sie sie mit „node“ oder wählen Sie sie aus (--column %1.node=NAME).</translation>
    </message>
    <message>
        <source>The node&apos;s name is missing.</source>
        <translation>Der Name des Knotens fehlt.</translation>
    </message>
    <message>
        <source>Sources with only a rating were given an availability of %1.</source>
        <translation>Quellen, die nur eine Nennkapazität haben, haben die Verfügbarkeit %1 erhalten.</translation>
    </message>
    <message>
        <source>Sources with only a rating were taken never to fail (--supply-availability changes this).</source>
        <translation>Für Quellen, die nur eine Nennkapazität haben, wurde angenommen, dass sie nie ausfallen (--supply-availability ändert das).</translation>
    </message>
    <message>
        <source>These nodes have a negative demand, which was read as a fixed supply: %1.</source>
        <translation>Diese Knoten haben einen negativen Bedarf, der als feste Einspeisung gelesen wurde: %1.</translation>
    </message>
    <message>
        <source>These nodes have several demands, which were added up: %1.</source>
        <translation>Diese Knoten haben mehrere Bedarfe, die addiert wurden: %1.</translation>
    </message>
    <message>
        <source>Nodes with only a capacity were taken never to fail.</source>
        <translation>Für Knoten, die nur eine Kapazität haben, wurde angenommen, dass sie nie ausfallen.</translation>
    </message>
    <message>
        <source>These nodes are listed again, and only their first entry was read: %1.</source>
        <translation>Diese Knoten sind mehrfach aufgeführt; nur ihr erster Eintrag wurde gelesen: %1.</translation>
    </message>
    <message>
        <source>These source ids repeat, and the later sources are named after their nodes: %1.</source>
        <translation>Diese Quellen-IDs wiederholen sich, und die späteren Quellen heißen nach ihren Knoten: %1.</translation>
    </message>
    <message>
        <source>These sources have no capacity, and were taken to be unlimited: %1.</source>
        <translation>Diese Quellen haben keine Kapazität und wurden als unbegrenzt verstanden: %1.</translation>
    </message>
    <message>
        <source>The key “%1” is given twice.</source>
        <translation>Der Schlüssel „%1“ ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>The JSON is not well formed: %1.</source>
        <translation>Das JSON ist nicht wohlgeformt: %1.</translation>
    </message>
    <message>
        <source>It is missing.</source>
        <translation>Es fehlt.</translation>
    </message>
    <message>
        <source>It must be a text in quotes.</source>
        <translation>Es muss ein Text in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>A number is needed, with no quotes around it.</source>
        <translation>Eine Zahl ohne Anführungszeichen ist nötig.</translation>
    </message>
    <message>
        <source>It must be true or false.</source>
        <translation>Es muss true oder false sein.</translation>
    </message>
    <message>
        <source>It must be a list in [ ].</source>
        <translation>Es muss eine Liste in [ ] sein.</translation>
    </message>
    <message>
        <source>There are more entries than the limit of %1.</source>
        <translation>Es gibt mehr Einträge als die Grenze von %1.</translation>
    </message>
    <message>
        <source>An object in { } is needed.</source>
        <translation>Ein Objekt in { } ist nötig.</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <translation>„%1“: %2</translation>
    </message>
    <message>
        <source>“%1” of %2: %3</source>
        <translation>„%1“ von %2: %3</translation>
    </message>
    <message>
        <source>These keys are not part of the format. They were ignored, and saving will leave them out: %1.</source>
        <translation>Diese Schlüssel gehören nicht zum Format. Sie wurden ignoriert und entfallen beim Speichern: %1.</translation>
    </message>
    <message>
        <source>This is a transport model, with no power-flow physics: power takes any route that has room, whatever the impedances and voltages. Ratings in MVA count as MW, each generator is a source of up to its Pmax, and each load is a sink.</source>
        <translation>Dies ist ein Transportmodell ohne Lastflussphysik: Die Leistung nimmt jeden Weg mit freier Kapazität, unabhängig von Impedanzen und Spannungen. Nennwerte in MVA zählen als MW, jeder Generator ist eine Quelle bis zu seinem Pmax, und jede Last ist eine Senke.</translation>
    </message>
    <message>
        <source>These tables were not read: %1.</source>
        <translation>Diese Tabellen wurden nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>The table mpc.%1 is missing.</source>
        <translation>Die Tabelle mpc.%1 fehlt.</translation>
    </message>
    <message>
        <source>These generators have a negative Pmax, which was read as 0: %1.</source>
        <translation>Diese Generatoren haben ein negatives Pmax, das als 0 gelesen wurde: %1.</translation>
    </message>
    <message>
        <source>A rating of 0 was read as unlimited.</source>
        <translation>Ein Nennwert von 0 wurde als unbegrenzt gelesen.</translation>
    </message>
    <message>
        <source>There are more nodes than the limit of %1.</source>
        <translation>Es gibt mehr Knoten als die Grenze von %1.</translation>
    </message>
    <message>
        <source>These nodes are used but not listed, and were added: %1.</source>
        <translation>Diese Knoten werden verwendet, sind aber nicht aufgeführt und wurden ergänzt: %1.</translation>
    </message>
    <message>
        <source>The network has no node “%1”.</source>
        <translation>Das Netz hat keinen Knoten „%1“.</translation>
    </message>
    <message>
        <source>These rows of the node table match no one node of the network, and became new nodes: %1.</source>
        <translation>Diese Zeilen der Knotentabelle passen zu keinem einzelnen Knoten des Netzes und wurden zu neuen Knoten: %1.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>%1 is past the limit of %2.</source>
        <translation>%1 überschreitet die Grenze von %2.</translation>
    </message>
    <message>
        <source>“%1” is not the number of a node, from 1 to %2.</source>
        <translation>„%1“ ist keine Knotennummer von 1 bis %2.</translation>
    </message>
    <message>
        <source>The file declares %1 arcs here, and holds %2. If it is whole, correct this line.</source>
        <translation>Die Datei kündigt hier %1 Kanten an und enthält %2. Falls sie vollständig ist, berichtigen Sie diese Zeile.</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>These lack the repair time or the rate of failures, and so have no availability: %1.</source>
        <translation>Diesen fehlt die Reparaturzeit oder die Ausfallrate, daher haben sie keine Verfügbarkeit: %1.</translation>
    </message>
    <message>
        <source>These are out of service, and have a capacity of 0: %1.</source>
        <translation>Diese sind außer Betrieb und haben die Kapazität 0: %1.</translation>
    </message>
    <message>
        <source>Where a row gives its reliability in several ways, the first of these was used: states, availability, unavailability, MTBF, outage rate.</source>
        <translation>Gibt eine Zeile ihre Zuverlässigkeit mehrfach an, gilt das erste hiervon: Zustände, Verfügbarkeit, Nichtverfügbarkeit, MTBF, Ausfallrate.</translation>
    </message>
    <message>
        <source>%1 has more states than the limit of %2.</source>
        <translation>%1 hat mehr Zustände als die Grenze von %2.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>SNDlib&apos;s links were taken to be undirected (--directed changes this).</source>
        <translation>Die Verbindungen von SNDlib wurden als ungerichtet verstanden (--directed ändert das).</translation>
    </message>
    <message>
        <source>Links with no installed capacity (%1 of them) have no rating. Give one (--capacity), or rate all links by a module (--column capacity=largest-module).</source>
        <translation>Verbindungen ohne installierte Kapazität (Anzahl: %1) haben keine Nennkapazität. Geben Sie eine an (--capacity) oder bemessen Sie alle nach einem Modul (--column capacity=largest-module).</translation>
    </message>
    <message>
        <source>This line must have the form “%1”.</source>
        <translation>Diese Zeile muss die Form „%1“ haben.</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>Diese Klammer schließt nichts.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>There is no worksheet “%1” with cells in it. There are: %2.</source>
        <translation>Es gibt kein Arbeitsblatt „%1“ mit Inhalt. Vorhanden sind: %2.</translation>
    </message>
    <message>
        <source>Of %1, only the table “%2” was read.</source>
        <translation>Aus %1 wurde nur die Tabelle „%2“ gelesen.</translation>
    </message>
    <message>
        <source>%1 was read in place of the network&apos;s own table.</source>
        <translation>%1 wurde anstelle der eigenen Tabelle des Netzes gelesen.</translation>
    </message>
    <message>
        <source>&lt;NUMBER OF NODES&gt; is missing. Of TNTP&apos;s files, open the one whose name ends in _net.tntp.</source>
        <translation>&lt;NUMBER OF NODES&gt; fehlt. Öffnen Sie von den TNTP-Dateien die, deren Name auf _net.tntp endet.</translation>
    </message>
    <message>
        <source>A link needs two nodes and a capacity.</source>
        <translation>Eine Verbindung braucht zwei Knoten und eine Kapazität.</translation>
    </message>
    <message>
        <source>Nodes below %1 are zones: they may send or receive, and pass nothing on.</source>
        <translation>Knoten unter %1 sind Verkehrszellen: Sie dürfen senden oder empfangen, leiten aber nichts weiter.</translation>
    </message>
    <message>
        <source>This is a zip file, but not an xlsx workbook. Unpack it, or save it as .xlsx or .csv.</source>
        <translation>Dies ist eine ZIP-Datei, aber keine xlsx-Arbeitsmappe. Entpacken Sie sie oder speichern Sie sie als .xlsx oder .csv.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 is missing.</source>
        <translation>Die Arbeitsmappe ist beschädigt: Ihr Teil %1 fehlt.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short.</source>
        <translation>Die Arbeitsmappe ist beschädigt oder unvollständig.</translation>
    </message>
    <message>
        <source>A table has more rows or columns than a worksheet can hold. Use CSV.</source>
        <translation>Eine Tabelle hat mehr Zeilen oder Spalten, als ein Arbeitsblatt fasst. Verwenden Sie CSV.</translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation>Die Arbeitsmappe lässt sich nicht erstellen: %1</translation>
    </message>
    <message>
        <source>“%1” is longer than a cell of a worksheet can hold. Use CSV.</source>
        <translation>„%1“ ist länger, als eine Zelle eines Arbeitsblatts fasst. Verwenden Sie CSV.</translation>
    </message>
    <message>
        <source>The XML is not well formed: %1</source>
        <translation>Das XML ist nicht wohlgeformt: %1</translation>
    </message>
    <message>
        <source>The file uses XML entities of its own, which are never expanded.</source>
        <translation>Die Datei verwendet eigene XML-Entitäten, die nie aufgelöst werden.</translation>
    </message>
    <message>
        <source>“%1” has %2 capacities, and the system has %3 components.</source>
        <translation>„%1“ hat %2 Kapazitäten, das System aber %3 Komponenten.</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
    <message>
        <source>The working is shown only for networks without scenarios and shared risks.</source>
        <translation>Der Rechenweg wird nur für Netze ohne Szenarien und gemeinsame Risiken gezeigt.</translation>
    </message>
    <message>
        <source>No arc or source would raise the reliability by never failing, so there is nothing to suggest.</source>
        <translation>Keine Kante und keine Quelle würde die Zuverlässigkeit erhöhen, wenn sie nie ausfiele; es gibt daher nichts vorzuschlagen.</translation>
    </message>
    <message>
        <source>The factor must be above 0.</source>
        <translation>Der Faktor muss über 0 liegen.</translation>
    </message>
    <message>
        <source>“%1” is no arc, and no node or source with a distribution. Put semicolons between the ids.</source>
        <translation>„%1“ ist keine Kante und auch kein Knoten und keine Quelle mit Verteilung. Trennen Sie die IDs durch Semikolons.</translation>
    </message>
    <message>
        <source>First select one shared risk in the table.</source>
        <translation>Wählen Sie zuerst ein gemeinsames Risiko in der Tabelle.</translation>
    </message>
    <message>
        <source>First select the members in the drawing: arcs, or nodes and sources that have a distribution.</source>
        <translation>Wählen Sie zuerst die Mitglieder in der Zeichnung: Kanten oder Knoten und Quellen mit Verteilung.</translation>
    </message>
    <message>
        <source>First select a scenario in the table.</source>
        <translation>Wählen Sie zuerst ein Szenario in der Tabelle.</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>“%1” lacks a result. %2</source>
        <translation>Für „%1“ fehlt ein Ergebnis. %2</translation>
    </message>
    <message>
        <source>This network</source>
        <translation>Dieses Netz</translation>
    </message>
    <message>
        <source>The probability of delivering at least each total, with no sink taking more than its demand. Curve: %1.</source>
        <translation>Die Wahrscheinlichkeit, mindestens die jeweilige Summe zu liefern, wobei keine Senke mehr als ihren Bedarf erhält. Kurve: %1.</translation>
    </message>
    <message>
        <source>The probability of carrying at least each demand. Curve: %1.</source>
        <translation>Die Wahrscheinlichkeit, mindestens den jeweiligen Bedarf zu tragen. Kurve: %1.</translation>
    </message>
    <message>
        <source>This network&apos;s curve beside the pinned ones.</source>
        <translation>Die Kurve dieses Netzes neben den angehefteten.</translation>
    </message>
    <message>
        <source>Reliability curve</source>
        <translation>Zuverlässigkeitskurve</translation>
    </message>
    <message>
        <source>Chart data</source>
        <translation>Diagrammdaten</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>The printer, or the file to print to, did not take the pages.</source>
        <translation>Der Drucker oder die Druckdatei hat die Seiten nicht angenommen.</translation>
    </message>
    <message>
        <source>The curve in figures</source>
        <translation>Die Kurve in Zahlen</translation>
    </message>
    <message>
        <source>Likeliest failures</source>
        <translation>Wahrscheinlichste Ausfälle</translation>
    </message>
    <message>
        <source>Pinned comparisons</source>
        <translation>Angeheftete Vergleiche</translation>
    </message>
    <message>
        <source>Cuts and paths</source>
        <translation>Schnitte und Pfade</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>Method and version</source>
        <translation>Verfahren und Version</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Unterschriften</translation>
    </message>
    <message>
        <source>First select a node in the drawing.</source>
        <translation>Wählen Sie zuerst einen Knoten in der Zeichnung.</translation>
    </message>
    <message>
        <source>The time between failures must be above 0.</source>
        <translation>Die Zeit zwischen Ausfällen muss über 0 liegen.</translation>
    </message>
    <message>
        <source>Give from 1 to 200 units.</source>
        <translation>Geben Sie 1 bis 200 Einheiten an.</translation>
    </message>
    <message>
        <source>The two probabilities add up to more than 1.</source>
        <translation>Die beiden Wahrscheinlichkeiten ergeben zusammen mehr als 1.</translation>
    </message>
    <message>
        <source>First choose a source.</source>
        <translation>Wählen Sie zuerst eine Quelle.</translation>
    </message>
    <message>
        <source>The flow to the sink can be unlimited, so its curve has no end. Use &quot;solve&quot; for the reliability at a demand.</source>
        <translation>Der Fluss zur Senke kann unbegrenzt sein, daher hat die Kurve kein Ende. „solve“ liefert die Zuverlässigkeit bei einem Bedarf.</translation>
    </message>
    <message>
        <source>The vectors of commodities and of vector systems have no level to choose.</source>
        <translation>Für die Vektoren von Gütern und Vektorsystemen lässt sich kein Niveau wählen.</translation>
    </message>
    <message>
        <source>The sink has no demand, so the vectors need a level (--demand).</source>
        <translation>Die Senke hat keinen Bedarf, daher brauchen die Vektoren ein Niveau (--demand).</translation>
    </message>
    <message>
        <source>The level must be 0 or more.</source>
        <translation>Das Niveau muss mindestens 0 sein.</translation>
    </message>
    <message>
        <source>The listed probabilities leave out the shared risks.</source>
        <translation>Die aufgeführten Wahrscheinlichkeiten lassen die gemeinsamen Risiken außer Acht.</translation>
    </message>
    <message>
        <source>The list uses the sinks&apos; own demands, not the scenarios.</source>
        <translation>Die Liste verwendet den eigenen Bedarf der Senken, nicht die Szenarien.</translation>
    </message>
    <message>
        <source>The sink has no demand. Give it one, or ask for the whole curve.</source>
        <translation>Die Senke hat keinen Bedarf. Geben Sie ihr einen oder fragen Sie nach der ganzen Kurve.</translation>
    </message>
    <message>
        <source>The machine ran out of memory. Set a lower memory limit, and let the method &quot;auto&quot; answer within it.</source>
        <translation>Der Speicher des Rechners reicht nicht aus. Setzen Sie ein niedrigeres Speicherlimit und lassen Sie das Verfahren „auto“ darin antworten.</translation>
    </message>
    <message>
        <source>%1 (Further problems: %2.)</source>
        <translation>%1 (Weitere Probleme: %2.)</translation>
    </message>
    <message>
        <source>The time limit must be above 0.</source>
        <translation>Das Zeitlimit muss über 0 liegen.</translation>
    </message>
    <message>
        <source>The number of samples must be above 0.</source>
        <translation>Die Zahl der Stichproben muss über 0 liegen.</translation>
    </message>
    <message>
        <source>The step must be above 0.</source>
        <translation>Die Schrittweite muss über 0 liegen.</translation>
    </message>
    <message>
        <source>Capacities are rounded down and demands up to multiples of %1. The result describes the rounded network.</source>
        <translation>Kapazitäten werden auf Vielfache von %1 abgerundet und Bedarfe aufgerundet. Das Ergebnis beschreibt das gerundete Netz.</translation>
    </message>
    <message>
        <source>yes, counted under another cut</source>
        <translation>ja, bei einem anderen Schnitt gezählt</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Candidates for d-MPs</source>
        <translation>Kandidaten für d-MPs</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Kandidat</translation>
    </message>
    <message>
        <source>Minimal?</source>
        <translation>Minimal?</translation>
    </message>
    <message>
        <source>Candidates for d-MCs, at d = %1</source>
        <translation>Kandidaten für d-MCs bei d = %1</translation>
    </message>
    <message>
        <source>Minimal cut</source>
        <translation>Minimalschnitt</translation>
    </message>
    <message>
        <source>Maximal?</source>
        <translation>Maximal?</translation>
    </message>
    <message>
        <source>The network is too large for this method. Use the method &quot;auto&quot;.</source>
        <translation>Das Netz ist zu groß für dieses Verfahren. Verwenden Sie das Verfahren „auto“.</translation>
    </message>
    <message>
        <source>The capacities and demands are too large to count exactly in steps of %1. Give a coarser step (--step).</source>
        <translation>Die Kapazitäten und Bedarfe sind zu groß, um sie exakt in Schritten von %1 zu zählen. Geben Sie eine gröbere Schrittweite an (--step).</translation>
    </message>
    <message>
        <source>Sink %1 has no demand of its own, outside the scenarios.</source>
        <translation>Senke %1 hat außerhalb der Szenarien keinen eigenen Bedarf.</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>Die Analyse wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Sampling stopped after %1 of the %2 samples asked for.</source>
        <translation>Die Simulation endete nach %1 der %2 verlangten Stichproben.</translation>
    </message>
    <message>
        <source>boxes</source>
        <translation>Quader</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>Stichproben</translation>
    </message>
    <message>
        <source>state vectors</source>
        <translation>Zustandsvektoren</translation>
    </message>
    <message>
        <source>Boxes of states</source>
        <translation>Zustandsquader</translation>
    </message>
    <message>
        <source>Lowest vector</source>
        <translation>Niedrigster Vektor</translation>
    </message>
    <message>
        <source>Highest vector</source>
        <translation>Höchster Vektor</translation>
    </message>
    <message>
        <source>Works</source>
        <translation>Funktioniert</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Fällt aus</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Growth of the diagram</source>
        <translation>Wachstum des Diagramms</translation>
    </message>
    <message>
        <source>Vector joined</source>
        <translation>Hinzugefügter Vektor</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Adds to the reliability</source>
        <translation>Beitrag zur Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Adds to the unreliability</source>
        <translation>Beitrag zur Unzuverlässigkeit</translation>
    </message>
    <message>
        <source>Terms of the reliability</source>
        <translation>Terme der Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Terms of the unreliability</source>
        <translation>Terme der Unzuverlässigkeit</translation>
    </message>
    <message>
        <source>Vectors</source>
        <translation>Vektoren</translation>
    </message>
    <message>
        <source>Their intersection</source>
        <translation>Ihr Durchschnitt</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Term</translation>
    </message>
    <message>
        <source>terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>The method %1 gives the unreliability as 1 − R, so it is right only to about 1e-15. The methods that work from cuts keep its digits.</source>
        <translation>Das Verfahren %1 bildet die Unzuverlässigkeit als 1 − R, daher stimmt sie nur bis etwa 1e-15. Die Verfahren, die von Schnitten ausgehen, erhalten ihre Stellen.</translation>
    </message>
    <message>
        <source>diagram nodes</source>
        <translation>Diagrammknoten</translation>
    </message>
    <message>
        <source>It blocks</source>
        <translation>Er sperrt</translation>
    </message>
    <message>
        <source>An earlier cut does too</source>
        <translation>Ein früherer Schnitt auch</translation>
    </message>
    <message>
        <source>cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>d-MP</source>
        <translation>d-MP</translation>
    </message>
    <message>
        <source>d-MC</source>
        <translation>d-MC</translation>
    </message>
    <message>
        <source>Its probability</source>
        <translation>Seine Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Shared with earlier vectors</source>
        <translation>Gemeinsam mit früheren Vektoren</translation>
    </message>
    <message>
        <source>This network has more than %1 state vectors, too many to enumerate. Use the method &quot;auto&quot;.</source>
        <translation>Dieses Netz hat mehr als %1 Zustandsvektoren, zu viele zum Aufzählen. Verwenden Sie das Verfahren „auto“.</translation>
    </message>
    <message>
        <source>This network is too wide for the exact sweep. The method &quot;auto&quot; answers with bounds or an estimate.</source>
        <translation>Dieses Netz ist zu breit für den exakten Sweep. Das Verfahren „auto“ antwortet mit Schranken oder einer Schätzung.</translation>
    </message>
    <message>
        <source>tables at the peak</source>
        <translation>Tabellen in der Spitze</translation>
    </message>
    <message>
        <source>Arc %1</source>
        <translation>Kante %1</translation>
    </message>
    <message>
        <source>Node %1</source>
        <translation>Knoten %1</translation>
    </message>
    <message>
        <source>Source %1</source>
        <translation>Quelle %1</translation>
    </message>
    <message>
        <source>Sink %1</source>
        <translation>Senke %1</translation>
    </message>
    <message>
        <source>Component %1</source>
        <translation>Komponente %1</translation>
    </message>
    <message>
        <source>No node has the id or label &quot;%1&quot;.</source>
        <translation>Kein Knoten hat die ID oder Beschriftung „%1“.</translation>
    </message>
    <message>
        <source>%1 nodes have the label &quot;%2&quot;. Name one by its id, such as %3 or %4.</source>
        <translation>%1 Knoten haben die Beschriftung „%2“. Nennen Sie einen über seine ID, etwa %3 oder %4.</translation>
    </message>
    <message>
        <source>it has no capacity states</source>
        <translation>Es fehlen Kapazitätszustände</translation>
    </message>
    <message>
        <source>its capacity %1 is not 0 or more</source>
        <translation>Die Kapazität %1 ist nicht mindestens 0</translation>
    </message>
    <message>
        <source>its probability %1 is not between 0 and 1</source>
        <translation>Die Wahrscheinlichkeit %1 liegt nicht zwischen 0 und 1</translation>
    </message>
    <message>
        <source>its probabilities sum to %1, not 1</source>
        <translation>Die Summe der Wahrscheinlichkeiten ist %1, nicht 1</translation>
    </message>
    <message>
        <source>its id is used twice</source>
        <translation>Die ID wird doppelt verwendet</translation>
    </message>
    <message>
        <source>there is no node &quot;%1&quot;</source>
        <translation>Es gibt keinen Knoten „%1“</translation>
    </message>
    <message>
        <source>The network has no source.</source>
        <translation>Das Netz hat keine Quelle.</translation>
    </message>
    <message>
        <source>The network has no sink.</source>
        <translation>Das Netz hat keine Senke.</translation>
    </message>
    <message>
        <source>its node is a sink twice</source>
        <translation>Der Knoten ist doppelt als Senke angegeben</translation>
    </message>
    <message>
        <source>its demand %1 is not a finite number of 0 or more</source>
        <translation>Der Bedarf %1 ist keine endliche Zahl ab 0</translation>
    </message>
    <message>
        <source>it has no demand</source>
        <translation>Es fehlt ein Bedarf</translation>
    </message>
    <message>
        <source>a node that has states and passes nothing on cannot be both a source and a sink</source>
        <translation>Ein Knoten mit Zuständen, der nichts weiterleitet, kann nicht zugleich Quelle und Senke sein</translation>
    </message>
    <message>
        <source>Commodities need just one source and one sink.</source>
        <translation>Güter brauchen genau eine Quelle und eine Senke.</translation>
    </message>
    <message>
        <source>Commodities cannot be combined with demand scenarios.</source>
        <translation>Güter lassen sich nicht mit Bedarfsszenarien kombinieren.</translation>
    </message>
    <message>
        <source>Commodity %1 needs a weight above 0 and a demand of 0 or more.</source>
        <translation>Gut %1 braucht ein Gewicht über 0 und einen Bedarf ab 0.</translation>
    </message>
    <message>
        <source>Scenario %1 gives a demand to %2, which is not a sink.</source>
        <translation>Szenario %1 nennt einen Bedarf für %2, das ist aber keine Senke.</translation>
    </message>
    <message>
        <source>Scenario %1 gives %2 the demand %3, which is not a finite number of 0 or more.</source>
        <translation>Szenario %1 gibt %2 den Bedarf %3, der keine endliche Zahl ab 0 ist.</translation>
    </message>
    <message>
        <source>The table of scenarios</source>
        <translation>Die Tabelle der Szenarien</translation>
    </message>
    <message>
        <source>%1: its probabilities sum to %2, and are rescaled to 1.</source>
        <translation>%1: Die Wahrscheinlichkeiten ergeben %2 und werden auf 1 skaliert.</translation>
    </message>
    <message>
        <source>Shared risk %1: its probability %2 is not between 0 and 1.</source>
        <translation>Gemeinsames Risiko %1: Die Wahrscheinlichkeit %2 liegt nicht zwischen 0 und 1.</translation>
    </message>
    <message>
        <source>Shared risk %1: its member &quot;%2&quot; does not exist, or has no states to drop to.</source>
        <translation>Gemeinsames Risiko %1: Das Mitglied „%2“ existiert nicht oder hat keine Zustände, auf die es fallen könnte.</translation>
    </message>
    <message>
        <source>A system given by its vectors cannot also have nodes, arcs, commodities or scenarios.</source>
        <translation>Ein durch Vektoren gegebenes System kann nicht zugleich Knoten, Kanten, Güter oder Szenarien haben.</translation>
    </message>
    <message>
        <source>The system has no components.</source>
        <translation>Das System hat keine Komponenten.</translation>
    </message>
    <message>
        <source>Vector %1 has %2 entries, but there are %3 components.</source>
        <translation>Vektor %1 hat %2 Einträge, es gibt aber %3 Komponenten.</translation>
    </message>
    <message>
        <source>Vector %1 has an entry that is not 0 or more.</source>
        <translation>Vektor %1 hat einen Eintrag, der nicht mindestens 0 ist.</translation>
    </message>
    <message>
        <source>Exact where the budget allows, else certified bounds or an estimate</source>
        <translation>Exakt, soweit die Limits reichen, sonst gesicherte Schranken oder eine Schätzung</translation>
    </message>
    <message>
        <source>The frontier sweep: exact, and fast on networks that are not too wide</source>
        <translation>Der Frontier-Sweep: exakt und schnell bei nicht zu breiten Netzen</translation>
    </message>
    <message>
        <source>Certified bounds that tighten for as long as they run</source>
        <translation>Gesicherte Schranken, die mit der Laufzeit enger werden</translation>
    </message>
    <message>
        <source>Sampling, with a 95% interval</source>
        <translation>Stichproben mit 95-%-Intervall</translation>
    </message>
    <message>
        <source>Every state vector and a maximum flow</source>
        <translation>Jeder Zustandsvektor mit einem maximalen Fluss</translation>
    </message>
    <message>
        <source>Direct state-space decomposition (Doulliez and Jamoulle; Jane and Laih)</source>
        <translation>Direkte Zerlegung des Zustandsraums (Doulliez und Jamoulle; Jane und Laih)</translation>
    </message>
    <message>
        <source>State-space decomposition from the d-MPs (Aven)</source>
        <translation>Zerlegung des Zustandsraums aus den d-MPs (Aven)</translation>
    </message>
    <message>
        <source>State-space decomposition from the d-MCs (Aven; Yeh)</source>
        <translation>Zerlegung des Zustandsraums aus den d-MCs (Aven; Yeh)</translation>
    </message>
    <message>
        <source>Recursive sum of disjoint products over the d-MPs (Zuo, Tian and Huang)</source>
        <translation>Rekursive Summe disjunkter Produkte über die d-MPs (Zuo, Tian und Huang)</translation>
    </message>
    <message>
        <source>Recursive sum of disjoint products over the d-MCs (Zuo, Tian and Huang)</source>
        <translation>Rekursive Summe disjunkter Produkte über die d-MCs (Zuo, Tian und Huang)</translation>
    </message>
    <message>
        <source>Disjoint subsets from the boundary vectors (Hudson and Kapur)</source>
        <translation>Disjunkte Teilmengen aus den Grenzvektoren (Hudson und Kapur)</translation>
    </message>
    <message>
        <source>An ordered binary decision diagram (Dong)</source>
        <translation>Ein geordnetes binäres Entscheidungsdiagramm (Dong)</translation>
    </message>
    <message>
        <source>A multivalued decision diagram (Dong)</source>
        <translation>Ein mehrwertiges Entscheidungsdiagramm (Dong)</translation>
    </message>
    <message>
        <source>The method did not finish within its time limit of %1 s. Allow more time, or let the method &quot;auto&quot; answer with bounds or an estimate.</source>
        <translation>Das Verfahren wurde in seinem Zeitlimit von %1 s nicht fertig. Erlauben Sie mehr Zeit oder lassen Sie das Verfahren „auto“ mit Schranken oder einer Schätzung antworten.</translation>
    </message>
    <message>
        <source>The method needs more than its memory limit of %1 MiB for this network. Allow more memory, or let the method &quot;auto&quot; answer with bounds or an estimate.</source>
        <translation>Das Verfahren braucht für dieses Netz mehr als sein Speicherlimit von %1 MiB. Erlauben Sie mehr Speicher oder lassen Sie das Verfahren „auto“ mit Schranken oder einer Schätzung antworten.</translation>
    </message>
    <message>
        <source>The capacities need steps of %1, which is too fine beside the largest of them to count exactly. Give a coarser step (--step).</source>
        <translation>Die Kapazitäten erfordern Schritte von %1; das ist neben der größten zu fein, um exakt zu zählen. Geben Sie eine gröbere Schrittweite an (--step).</translation>
    </message>
    <message>
        <source>The target reliability must be above 0 and at most 1.</source>
        <translation>Die Zielzuverlässigkeit muss über 0 liegen und darf höchstens 1 sein.</translation>
    </message>
    <message>
        <source>solves</source>
        <translation>Berechnungen</translation>
    </message>
    <message>
        <source>There are no candidate upgrades to choose from.</source>
        <translation>Es gibt keine Ausbaukandidaten zur Auswahl.</translation>
    </message>
    <message>
        <source>The budget must be 0 or more.</source>
        <translation>Das Budget muss mindestens 0 sein.</translation>
    </message>
    <message>
        <source>A map of two demands needs two different sinks, or two different commodities.</source>
        <translation>Eine Karte zweier Bedarfe braucht zwei verschiedene Senken oder zwei verschiedene Güter.</translation>
    </message>
    <message>
        <source>These figures use the sinks&apos; own demands, not the scenarios.</source>
        <translation>Diese Zahlen verwenden den eigenen Bedarf der Senken, nicht die Szenarien.</translation>
    </message>
    <message>
        <source>A factor on the demands must be 0 or more.</source>
        <translation>Ein Faktor auf die Bedarfe muss mindestens 0 sein.</translation>
    </message>
    <message>
        <source>%1 strikes</source>
        <translation>%1 tritt ein</translation>
    </message>
    <message>
        <source>%1 down</source>
        <translation>%1 ausgefallen</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1 at %2 %3</source>
        <translation>%1 bei %2 %3</translation>
    </message>
    <message>
        <source>nothing degraded: the intact network falls short</source>
        <translation>nichts beeinträchtigt: Schon das intakte Netz reicht nicht</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>The search reached its limit. No failure that is not listed is likelier than %1.</source>
        <translation>Die Suche hat ihre Grenze erreicht. Kein nicht aufgeführter Ausfall ist wahrscheinlicher als %1.</translation>
    </message>
    <message>
        <source>This network is too wide for bounds on importance. The method &quot;auto&quot; gives estimates.</source>
        <translation>Dieses Netz ist zu breit für Schranken der Importanz. Das Verfahren „auto“ liefert Schätzungen.</translation>
    </message>
    <message>
        <source>its cost is not a number of 0 or more</source>
        <translation>Die Kosten sind keine Zahl ab 0</translation>
    </message>
    <message>
        <source>its target &quot;%1&quot; does not exist</source>
        <translation>Das Ziel „%1“ existiert nicht</translation>
    </message>
    <message>
        <source>only an arc or a source can be duplicated</source>
        <translation>Nur eine Kante oder eine Quelle lässt sich verdoppeln</translation>
    </message>
    <message>
        <source>commodities allow only one source</source>
        <translation>Güter erlauben nur eine Quelle</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>%1 verdoppeln</translation>
    </message>
    <message>
        <source>Give %1 another distribution</source>
        <translation>%1 eine andere Verteilung geben</translation>
    </message>
    <message>
        <source>Add an arc from %1 to %2</source>
        <translation>Eine Kante von %1 nach %2 hinzufügen</translation>
    </message>
    <message>
        <source>Upgrade &quot;%1&quot;: %2.</source>
        <translation>Maßnahme „%1“: %2.</translation>
    </message>
    <message>
        <source>Amounts with no unit were taken to be in “%1”.</source>
        <translation>Mengen ohne Einheit wurden als Angaben in „%1“ verstanden.</translation>
    </message>
    <message>
        <source>“%1” was taken as a node&apos;s id. It is also the label of the node whose id is “%2”.</source>
        <translation>„%1“ wurde als ID eines Knotens verstanden. Es ist auch die Beschriftung des Knotens mit der ID „%2“.</translation>
    </message>
    <message>
        <source>%1 was read as %2.</source>
        <translation>%1 wurde als %2 gelesen.</translation>
    </message>
    <message>
        <source>The name must end in %1.</source>
        <translation>Der Name muss auf %1 enden.</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>Arcs with the same key between these nodes were merged: %1.</source>
        <translation>Kanten mit gleichem Schlüssel zwischen diesen Knoten wurden zusammengeführt: %1.</translation>
    </message>
    <message>
        <source>These edges are invisible, and were left out as mere aids to the layout: %1.</source>
        <translation>Diese Kanten sind unsichtbar und wurden als bloße Layouthilfen weggelassen: %1.</translation>
    </message>
    <message>
        <source>“dir” must be forward, back, both or none, not “%1”.</source>
        <translation>„dir“ muss forward, back, both oder none sein, nicht „%1“.</translation>
    </message>
    <message>
        <source>These arcs are drawn with no arrowhead, and were kept directed; dir=none would make them undirected: %1.</source>
        <translation>Diese Kanten sind ohne Pfeilspitze gezeichnet und blieben gerichtet; dir=none würde sie ungerichtet machen: %1.</translation>
    </message>
    <message>
        <source>Arcs run as their arrowheads point, and both ways where they have none or two.</source>
        <translation>Kanten verlaufen in Richtung ihrer Pfeilspitzen, ohne Spitze oder mit zweien in beide Richtungen.</translation>
    </message>
    <message>
        <source>NetworkX edge list</source>
        <translation>NetworkX-Kantenliste</translation>
    </message>
    <message>
        <source>The file declares %1 nodes and has %2, so a link may have a mistyped end.</source>
        <translation>Die Datei nennt %1 Knoten und hat %2; vielleicht ist das Ende einer Verbindung vertippt.</translation>
    </message>
    <message>
        <source>This is the %1 format, which Flowrel does not read. Export the network as GraphML or as a table.</source>
        <translation>Dies ist das Format %1, das Flowrel nicht liest. Exportieren Sie das Netz als GraphML oder als Tabelle.</translation>
    </message>
    <message>
        <source>Could change the answer</source>
        <translation>Könnte das Ergebnis ändern</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Verwendet</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>Left unread</source>
        <translation>Nicht gelesen</translation>
    </message>
    <message>
        <source>The file holds no value for this formula. Open it in a spreadsheet, recalculate and save it.</source>
        <translation>Die Datei enthält keinen Wert für diese Formel. Öffnen Sie sie in einer Tabellenkalkulation, berechnen Sie neu und speichern Sie.</translation>
    </message>
    <message>
        <source>This is a spreadsheet&apos;s error, not a value.</source>
        <translation>Dies ist ein Fehler der Tabellenkalkulation, kein Wert.</translation>
    </message>
    <message>
        <source>It is %1</source>
        <translation>Es ist %1</translation>
    </message>
    <message>
        <source>These amounts were written out: %1.</source>
        <translation>Diese Mengen wurden ausgeschrieben: %1.</translation>
    </message>
    <message>
        <source>These amounts were written out, and those with no letter taken as they stand: %1.</source>
        <translation>Diese Mengen wurden ausgeschrieben, die ohne Buchstaben blieben unverändert: %1.</translation>
    </message>
    <message>
        <source>Currents became powers: √3 × the current × the voltage of the arc&apos;s first bus.</source>
        <translation>Ströme wurden zu Leistungen: √3 × Strom × Spannung am ersten Knoten der Kante.</translation>
    </message>
    <message>
        <source>An empty cell under “%1” changes nothing.</source>
        <translation>Eine leere Zelle unter „%1“ ändert nichts.</translation>
    </message>
    <message>
        <source>This must be from 1 to %1.</source>
        <translation>Dies muss zwischen 1 und %1 liegen.</translation>
    </message>
    <message>
        <source>These cells under “%1” are no clear numbers of 0 or more, and were left out: %2.</source>
        <translation>Diese Zellen unter „%1“ sind keine eindeutigen Zahlen ab 0 und wurden weggelassen: %2.</translation>
    </message>
    <message>
        <source>Under “%1”, these cells were read as all but certain failure. Check whether they are fractions or percentages: %2.</source>
        <translation>Unter „%1“ wurden diese Zellen als fast sicherer Ausfall gelesen. Prüfen Sie, ob es Anteile oder Prozente sind: %2.</translation>
    </message>
    <message>
        <source>Do not read “%1”</source>
        <translation>„%1“ nicht lesen</translation>
    </message>
    <message>
        <source>Under “%1”, “closed” was taken to carry flow and “open” not to, as of a switch.</source>
        <translation>Unter „%1“ gilt wie bei einem Schalter: „geschlossen“ leitet, „offen“ nicht.</translation>
    </message>
    <message>
        <source>Under “%1”, “open” was taken to carry flow and “closed” not to, as of a pipe or a road.</source>
        <translation>Unter „%1“ gilt wie bei einem Rohr oder einer Straße: „offen“ leitet, „geschlossen“ nicht.</translation>
    </message>
    <message>
        <source>This must be “yes” or “no”. Correct it, or leave the column unread (--column %1=).</source>
        <translation>Dies muss „ja“ oder „nein“ sein. Korrigieren Sie es oder lassen Sie die Spalte ungelesen (--column %1=).</translation>
    </message>
    <message>
        <source>Arcs with %1 let flow through one way only.</source>
        <translation>Kanten mit %1 lassen Fluss nur in eine Richtung durch.</translation>
    </message>
    <message>
        <source>Under “%1”, 1, F and FT run along the arc, -1, T and TF against it, and 0 and B both ways.</source>
        <translation>Unter „%1“ bedeuten 1, F und FT in Richtung der Kante, -1, T und TF entgegen, 0 und B beide Richtungen.</translation>
    </message>
    <message>
        <source>Under “%1”, T and F were read as true and false. In some road maps F runs along the arc and T against it: write FT and TF for that.</source>
        <translation>Unter „%1“ wurden T und F als wahr und falsch gelesen. In manchen Straßenkarten heißt F in Richtung der Kante und T entgegen: Schreiben Sie dafür FT und TF.</translation>
    </message>
    <message>
        <source>This must be “directed” or “undirected”. Correct it, or settle it for all arcs (--directed or --undirected).</source>
        <translation>Dies muss „gerichtet“ oder „ungerichtet“ sein. Korrigieren Sie es oder legen Sie es für alle Kanten fest (--directed oder --undirected).</translation>
    </message>
    <message>
        <source>All arcs are directed</source>
        <translation>Alle Kanten sind gerichtet</translation>
    </message>
    <message>
        <source>All arcs are undirected</source>
        <translation>Alle Kanten sind ungerichtet</translation>
    </message>
    <message>
        <source>a direction</source>
        <translation>eine Richtung</translation>
    </message>
    <message>
        <source>a status</source>
        <translation>ein Betriebszustand</translation>
    </message>
    <message>
        <source>a count of circuits, lanes or units</source>
        <translation>eine Anzahl von Stromkreisen, Spuren oder Einheiten</translation>
    </message>
    <message>
        <source>a factor</source>
        <translation>ein Faktor</translation>
    </message>
    <message>
        <source>a unit</source>
        <translation>eine Einheit</translation>
    </message>
    <message>
        <source>failure data</source>
        <translation>Ausfalldaten</translation>
    </message>
    <message>
        <source>a limit or an amount</source>
        <translation>eine Grenze oder eine Menge</translation>
    </message>
    <message>
        <source>Read “%1”</source>
        <translation>„%1“ lesen</translation>
    </message>
    <message>
        <source>Both “%1” and “%2” could be meant. Choose one (--column %3=NAME).</source>
        <translation>Sowohl „%1“ als auch „%2“ könnte gemeint sein. Wählen Sie eines (--column %3=NAME).</translation>
    </message>
    <message>
        <source>“%1” in %2 was not read. It looks like %3, which could change the answer (--column %4=NAME reads it).</source>
        <translation>„%1“ in %2 wurde nicht gelesen. Es sieht aus wie %3 und könnte das Ergebnis ändern (--column %4=NAME liest es).</translation>
    </message>
    <message>
        <source>“%1” in %2 was not read. It looks like %3, which could change the answer.</source>
        <translation>„%1“ in %2 wurde nicht gelesen. Es sieht aus wie %3 und könnte das Ergebnis ändern.</translation>
    </message>
    <message>
        <source>%1 has the columns of %2.</source>
        <translation>%1 hat die Spalten von %2.</translation>
    </message>
    <message>
        <source>Amounts were multiplied by these columns: %1.</source>
        <translation>Mengen wurden mit diesen Spalten multipliziert: %1.</translation>
    </message>
    <message>
        <source>These columns were not read either, and could change the answer: %1.</source>
        <translation>Auch diese Spalten wurden nicht gelesen und könnten das Ergebnis ändern: %1.</translation>
    </message>
    <message>
        <source>Arcs that do not say otherwise are directed, as in %1.</source>
        <translation>Kanten ohne andere Angabe sind gerichtet, wie in %1.</translation>
    </message>
    <message>
        <source>Reactances were kept in ohms, since no table of nodes gives the voltages.</source>
        <translation>Reaktanzen blieben in Ohm, da keine Knotentabelle die Spannungen angibt.</translation>
    </message>
    <message>
        <source>Reactances were converted to per unit on 1 MVA.</source>
        <translation>Reaktanzen wurden in bezogene Werte auf 1 MVA umgerechnet.</translation>
    </message>
    <message>
        <source>These arcs run against the order of their ends, and were turned round: %1.</source>
        <translation>Diese Kanten verlaufen entgegen der Reihenfolge ihrer Enden und wurden umgedreht: %1.</translation>
    </message>
    <message>
        <source>These have no capacity backwards, and were taken to carry the same both ways: %1.</source>
        <translation>Diese haben keine Kapazität in Gegenrichtung; sie wurde als gleich groß angenommen: %1.</translation>
    </message>
    <message>
        <source>A capacity backwards cannot go with several states. Give each way a row of its own.</source>
        <translation>Eine Kapazität in Gegenrichtung passt nicht zu mehreren Zuständen. Geben Sie jeder Richtung eine eigene Zeile.</translation>
    </message>
    <message>
        <source>The arc has another capacity backwards, so it cannot be made undirected.</source>
        <translation>Die Kante hat in Gegenrichtung eine andere Kapazität und kann daher nicht ungerichtet werden.</translation>
    </message>
    <message>
        <source>These have another capacity backwards, and became an arc for each way: %1.</source>
        <translation>Diese haben in Gegenrichtung eine andere Kapazität und wurden zu einer Kante je Richtung: %1.</translation>
    </message>
    <message>
        <source>Most links are listed once for each way, and each row became an undirected arc of its own (--directed makes each one-way, and --undirected confirms it).</source>
        <translation>Die meisten Verbindungen stehen einmal je Richtung da, und jede Zeile wurde eine eigene ungerichtete Kante (--directed macht jede gerichtet, --undirected bestätigt es).</translation>
    </message>
    <message>
        <source>These stand for several side by side, each of which fails on its own: %1.</source>
        <translation>Diese stehen für mehrere parallele, die unabhängig voneinander ausfallen: %1.</translation>
    </message>
    <message>
        <source>These nodes are out of service, so their demands were left out: %1.</source>
        <translation>Diese Knoten sind außer Betrieb, daher wurden ihre Bedarfe weggelassen: %1.</translation>
    </message>
    <message>
        <source>These sources lack the failure data that their table has columns for: %1.</source>
        <translation>Diesen Quellen fehlen die Ausfalldaten, für die ihre Tabelle Spalten hat: %1.</translation>
    </message>
    <message>
        <source>Demands that are out of service were left out at these nodes: %1.</source>
        <translation>An diesen Knoten wurden Bedarfe weggelassen, die außer Betrieb sind: %1.</translation>
    </message>
    <message>
        <source>A spreadsheet rounds long numbers, so different ids may have become one. Store these as text: %1.</source>
        <translation>Eine Tabellenkalkulation rundet lange Zahlen, sodass verschiedene IDs gleich geworden sein können. Speichern Sie diese als Text: %1.</translation>
    </message>
    <message>
        <source>These names differ only in letter case, spacing, width, zeros or a last point, and were kept as different nodes: %1.</source>
        <translation>Diese Namen unterscheiden sich nur in Großschreibung, Leerzeichen, Zeichenbreite, Nullen oder einem Schlusspunkt und blieben verschiedene Knoten: %1.</translation>
    </message>
    <message>
        <source>These names differ only in width or in zeros, and were taken for one node: %1.</source>
        <translation>Diese Namen unterscheiden sich nur in Zeichenbreite oder Nullen und wurden als ein Knoten verstanden: %1.</translation>
    </message>
    <message>
        <source>This must be a number with no unit.</source>
        <translation>Dies muss eine Zahl ohne Einheit sein.</translation>
    </message>
    <message>
        <source>Transitions are written like 100&gt;0:4 0&gt;100:876.</source>
        <translation>Übergänge schreibt man wie 100&gt;0:4 0&gt;100:876.</translation>
    </message>
    <message>
        <source>These give their reliability in ways that disagree: %1.</source>
        <translation>Diese geben ihre Zuverlässigkeit auf Arten an, die sich widersprechen: %1.</translation>
    </message>
    <message>
        <source>%1 has an availability but no capacity. Fill it in, or give a default capacity (--capacity).</source>
        <translation>%1 hat eine Verfügbarkeit, aber keine Kapazität. Tragen Sie sie ein oder geben Sie eine Kapazität vor (--capacity).</translation>
    </message>
    <message>
        <source>Each transition must be [from capacity, to capacity, times a year].</source>
        <translation>Jeder Übergang muss [von Kapazität, zu Kapazität, Anzahl pro Jahr] sein.</translation>
    </message>
    <message>
        <source>This Flowrel knows no such key. A newer one may.</source>
        <translation>Dieses Flowrel kennt keinen solchen Schlüssel. Ein neueres vielleicht.</translation>
    </message>
    <message>
        <source>“%1” is not known.</source>
        <translation>„%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>This row has %1 values, not %2.</source>
        <translation>Diese Zeile hat %1 Werte statt %2.</translation>
    </message>
    <message>
        <source>%1 is made by code that Flowrel cannot carry out. Save the case with savecase.</source>
        <translation>%1 entsteht durch Code, den Flowrel nicht ausführen kann. Speichern Sie den Fall mit savecase.</translation>
    </message>
    <message>
        <source>Nor were the statements in these lines carried out: %1.</source>
        <translation>Auch die Anweisungen in diesen Zeilen wurden nicht ausgeführt: %1.</translation>
    </message>
    <message>
        <source>%1, line %2: “%3” was not carried out, and may change the tables.</source>
        <translation>%1, Zeile %2: „%3“ wurde nicht ausgeführt und ändert vielleicht die Tabellen.</translation>
    </message>
    <message>
        <source>The value in column %1 is not a number.</source>
        <translation>Der Wert in Spalte %1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>These generators are dispatchable loads, which may be cut off, and were not counted as demand (--column nodes.demand=full-load counts them): %1.</source>
        <translation>Diese Generatoren sind abschaltbare Lasten und wurden nicht als Bedarf gezählt (--column nodes.demand=full-load zählt sie): %1.</translation>
    </message>
    <message>
        <source>The power that a shunt draws at normal voltage was added to the loads of these buses: %1.</source>
        <translation>Die Leistung, die ein Querelement bei Nennspannung aufnimmt, wurde zu den Lasten dieser Knoten addiert: %1.</translation>
    </message>
    <message>
        <source>A DC line carries up to its PMAX forwards, and up to minus its PMIN backwards.</source>
        <translation>Eine Gleichstromleitung überträgt vorwärts bis zu PMAX und rückwärts bis zu minus PMIN.</translation>
    </message>
    <message>
        <source>The losses or the least flows of these DC lines were not read: %1.</source>
        <translation>Die Verluste oder Mindestflüsse dieser Gleichstromleitungen wurden nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Capacity backwards</source>
        <translation>Kapazität rückwärts</translation>
    </message>
    <message>
        <source>Circuits side by side</source>
        <translation>Anzahl parallel</translation>
    </message>
    <message>
        <source>Multiplied by</source>
        <translation>Multipliziert mit</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Cost of a unit of flow</source>
        <translation>Kosten je Flusseinheit</translation>
    </message>
    <message>
        <source>Reactance</source>
        <translation>Reaktanz</translation>
    </message>
    <message>
        <source>Voltage in kV</source>
        <translation>Spannung in kV</translation>
    </message>
    <message>
        <source>Read, of the arcs&apos; data: %1.</source>
        <translation>Von den Daten der Kanten gelesen: %1.</translation>
    </message>
    <message>
        <source>Read, of the nodes&apos; data: %1.</source>
        <translation>Von den Daten der Knoten gelesen: %1.</translation>
    </message>
    <message>
        <source>Read, of the supplies&apos; data: %1.</source>
        <translation>Von den Daten der Einspeisungen gelesen: %1.</translation>
    </message>
    <message>
        <source>Read, of the demands&apos; data: %1.</source>
        <translation>Von den Daten der Bedarfe gelesen: %1.</translation>
    </message>
    <message>
        <source>The first cell of each row was taken for a row name with no heading, as R writes it.</source>
        <translation>Die erste Zelle jeder Zeile wurde als Zeilenname ohne Überschrift verstanden, wie R ihn schreibt.</translation>
    </message>
    <message>
        <source>A merged cell was read in each row and column that it covers, under these headings: %1.</source>
        <translation>Eine verbundene Zelle wurde in jeder Zeile und Spalte gelesen, die sie bedeckt, unter diesen Überschriften: %1.</translation>
    </message>
    <message>
        <source>Several worksheets hold arcs: %1. Choose one (--sheet NAME).</source>
        <translation>Mehrere Arbeitsblätter enthalten Kanten: %1. Wählen Sie eines (--sheet NAME).</translation>
    </message>
    <message>
        <source>These hidden worksheets were not read, and look like parts of the network: %1.</source>
        <translation>Diese ausgeblendeten Arbeitsblätter wurden nicht gelesen und sehen aus wie Teile des Netzes: %1.</translation>
    </message>
    <message>
        <source>These tables were not read, and look like parts of the network: %1.</source>
        <translation>Diese Tabellen wurden nicht gelesen und sehen aus wie Teile des Netzes: %1.</translation>
    </message>
    <message>
        <source>These worksheets are hidden, and were read: %1.</source>
        <translation>Diese Arbeitsblätter sind ausgeblendet und wurden gelesen: %1.</translation>
    </message>
    <message>
        <source>These hidden rows of %1 were read like the others: %2.</source>
        <translation>Diese ausgeblendeten Zeilen von %1 wurden wie die anderen gelesen: %2.</translation>
    </message>
    <message>
        <source>%1 is set to be calculated by hand, so the values of its formulas may be out of date.</source>
        <translation>%1 wird von Hand berechnet, daher können die Werte der Formeln veraltet sein.</translation>
    </message>
    <message>
        <source>In %1, number formats show words that were not read. The stored numbers were used in these columns: %2.</source>
        <translation>In %1 zeigen Zahlenformate Wörter, die nicht gelesen wurden. In diesen Spalten wurden die gespeicherten Zahlen verwendet: %2.</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>“%1” is not a transition, such as 100 &gt; 0: 4.</source>
        <translation>„%1“ ist kein Übergang wie 100 &gt; 0: 4.</translation>
    </message>
    <message>
        <source>“%1” is not a number above 0.</source>
        <translation>„%1“ ist keine Zahl über 0.</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>its “%1” is not a finite number</source>
        <translation>„%1“ ist keine endliche Zahl</translation>
    </message>
    <message>
        <source>its “%1” is %2, and must be above 0</source>
        <translation>„%1“ ist %2 und muss über 0 liegen</translation>
    </message>
    <message>
        <source>its “%1” is %2, and must be 0 or more</source>
        <translation>„%1“ ist %2 und muss mindestens 0 sein</translation>
    </message>
    <message>
        <source>it has both a repair time and transitions; keep one of them</source>
        <translation>Es gibt sowohl eine Reparaturzeit als auch Übergänge; behalten Sie eines davon</translation>
    </message>
    <message>
        <source>Shared risk %1: %2.</source>
        <translation>Gemeinsames Risiko %1: %2.</translation>
    </message>
    <message>
        <source>A node&apos;s id or label</source>
        <translation>ID oder Beschriftung eines Knotens</translation>
    </message>
    <message>
        <source>Pairs of capacity and probability, such as 0: 5%; 100: 95%</source>
        <translation>Paare aus Kapazität und Wahrscheinlichkeit, z. B. 0: 5%; 100: 95%</translation>
    </message>
    <message>
        <source>Repair time (h)</source>
        <translation>Reparaturzeit (h)</translation>
    </message>
    <message>
        <source>The mean time back from each lower capacity to the highest</source>
        <translation>Die mittlere Zeit von jeder niedrigeren Kapazität zurück zur höchsten</translation>
    </message>
    <message>
        <source>Transitions</source>
        <translation>Übergänge</translation>
    </message>
    <message>
        <source>In place of a repair time: from one capacity to another, and how many times a year, such as 100 &gt; 0: 4; 0 &gt; 100: 876</source>
        <translation>Statt einer Reparaturzeit: von einer Kapazität zu einer anderen, und wie oft im Jahr, z. B. 100 &gt; 0: 4; 0 &gt; 100: 876</translation>
    </message>
    <message>
        <source>Shown in place of the id</source>
        <translation>Wird statt der ID angezeigt</translation>
    </message>
    <message>
        <source>Transit</source>
        <translation>Transit</translation>
    </message>
    <message>
        <source>Whether flow may pass through the node. If not, it can only send or receive.</source>
        <translation>Ob Fluss den Knoten durchqueren darf. Wenn nicht, kann er nur senden oder empfangen.</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>Beidseitig</translation>
    </message>
    <message>
        <source>An undirected arc has one capacity that serves either direction</source>
        <translation>Eine ungerichtete Kante hat eine Kapazität, die beiden Richtungen dient</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Nennkapazität</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Verteilung</translation>
    </message>
    <message>
        <source>In any one unit. Without one, an arc counts as 1.</source>
        <translation>In beliebiger, aber einheitlicher Einheit. Ohne Angabe zählt eine Kante als 1.</translation>
    </message>
    <message>
        <source>Cost of flow</source>
        <translation>Flusskosten</translation>
    </message>
    <message>
        <source>What one unit of flow on the arc costs</source>
        <translation>Was eine Einheit Fluss auf der Kante kostet</translation>
    </message>
    <message>
        <source>Of a power line, in any one unit</source>
        <translation>Einer Stromleitung, in beliebiger, aber einheitlicher Einheit</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>1 is served first; sinks without a priority come last</source>
        <translation>1 wird zuerst versorgt; Senken ohne Priorität kommen zuletzt</translation>
    </message>
    <message>
        <source>Commodity</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>The capacity that one unit takes on every arc of its path</source>
        <translation>Die Kapazität, die eine Einheit auf jeder Kante ihres Pfads belegt</translation>
    </message>
    <message>
        <source>Units wanted</source>
        <translation>Gewünschte Einheiten</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Shared risk</source>
        <translation>Gemeinsames Risiko</translation>
    </message>
    <message>
        <source>That the event has struck at a given moment</source>
        <translation>Dass das Ereignis zu einem gegebenen Zeitpunkt eingetreten ist</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Mitglieder</translation>
    </message>
    <message>
        <source>Their ids, with semicolons between them</source>
        <translation>Ihre IDs, durch Semikolons getrennt</translation>
    </message>
    <message>
        <source>The mean time that the event lasts</source>
        <translation>Die mittlere Dauer des Ereignisses</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Optional: what the advice calls it</source>
        <translation>Optional: wie die Empfehlung sie nennt</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>In any currency, as long as the budget is in the same</source>
        <translation>In beliebiger Währung, solange das Budget dieselbe hat</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Zustände</translation>
    </message>
    <message>
        <source>Name of the network</source>
        <translation>Name des Netzes</translation>
    </message>
    <message>
        <source>Unit of capacity</source>
        <translation>Einheit der Kapazität</translation>
    </message>
    <message>
        <source>MW, Gbit/s, vehicles an hour…</source>
        <translation>MW, Gbit/s, Fahrzeuge pro Stunde…</translation>
    </message>
    <message>
        <source>its transition from %1 to %2 must join two different capacities of 0 or more</source>
        <translation>Der Übergang von %1 nach %2 muss zwei verschiedene Kapazitäten ab 0 verbinden</translation>
    </message>
    <message>
        <source>its transition from %1 to %2 must happen 0 or more times a year</source>
        <translation>Der Übergang von %1 nach %2 muss mindestens 0-mal im Jahr vorkommen</translation>
    </message>
    <message>
        <source>it has transitions, but no states</source>
        <translation>Es gibt Übergänge, aber keine Zustände</translation>
    </message>
    <message>
        <source>its transitions were not checked, as it has over %1 states</source>
        <translation>Die Übergänge wurden nicht geprüft, da es über %1 Zustände gibt</translation>
    </message>
    <message>
        <source>its transitions do not lead from every state to the capacity %1</source>
        <translation>Die Übergänge führen nicht von jedem Zustand zur Kapazität %1</translation>
    </message>
    <message>
        <source>its transitions give the capacity %1 a long-run share of %2, but its probability is %3</source>
        <translation>Die Übergänge geben der Kapazität %1 langfristig einen Anteil von %2, ihre Wahrscheinlichkeit ist aber %3</translation>
    </message>
    <message>
        <source>It could not be opened again. %1</source>
        <translation>Die Datei ließe sich nicht wieder öffnen. %1</translation>
    </message>
    <message>
        <source>%1 would not be the same when the file is opened again. Mend it, or save as .flowrel.</source>
        <translation>%1 wäre beim erneuten Öffnen der Datei verändert. Beheben Sie das, oder speichern Sie als .flowrel.</translation>
    </message>
    <message>
        <source>This is one of the command&apos;s inputs. Write to a file that is not an input.</source>
        <translation>Dies ist eine Eingabedatei des Befehls. Schreiben Sie in eine andere Datei.</translation>
    </message>
    <message>
        <source>An XML element has more attributes than the limit of %1.</source>
        <translation>Ein XML-Element hat mehr Attribute als die Grenze von %1.</translation>
    </message>
    <message>
        <source>The rest of the network</source>
        <translation>Der Rest des Netzes</translation>
    </message>
    <message>
        <source>The workbook&apos;s part %1 was cut short in the temporary folder %2. That disk may be full, or the size of files limited.</source>
        <translation>Der Teil %1 der Arbeitsmappe wurde im temporären Ordner %2 abgeschnitten. Vielleicht ist der Datenträger voll oder die Dateigröße begrenzt.</translation>
    </message>
    <message>
        <source>The picture could not be drawn.</source>
        <translation>Das Bild ließ sich nicht zeichnen.</translation>
    </message>
    <message>
        <source>Leave it out.</source>
        <translation>Lassen Sie die Option weg.</translation>
    </message>
    <message>
        <source>A curve</source>
        <translation>Eine Kurve</translation>
    </message>
    <message>
        <source>Use &quot;solve&quot; for its reliability.</source>
        <translation>Die Zuverlässigkeit liefert „solve“.</translation>
    </message>
    <message>
        <source>Inclusion and exclusion over the boundary vectors, with the terms that cancel pruned</source>
        <translation>Inklusion und Exklusion über die Randvektoren, ohne die Terme, die sich aufheben</translation>
    </message>
    <message>
        <source>Provan and Ball&apos;s recursion over the cuts; for several states, our corrected form of Zhang&apos;s</source>
        <translation>Die Rekursion von Provan und Ball über die Schnitte; bei mehreren Zuständen unsere berichtigte Form der von Zhang</translation>
    </message>
    <message>
        <source>The method &quot;%1&quot;</source>
        <translation>Das Verfahren „%1“</translation>
    </message>
    <message>
        <source>Use &quot;auto&quot; or &quot;%1&quot;.</source>
        <translation>Verwenden Sie „auto“ oder „%1“.</translation>
    </message>
    <message>
        <source>This version of Flowrel has no routing &quot;%1&quot;.</source>
        <translation>Diese Version von Flowrel kennt keine Flussführung „%1“.</translation>
    </message>
    <message>
        <source>The routing &quot;%1&quot; cannot take commodities or a system given by its vectors.</source>
        <translation>Die Flussführung „%1“ eignet sich weder für Güter noch für ein durch Vektoren gegebenes System.</translation>
    </message>
    <message>
        <source>its demand of %1 is not used, since the commodities say what is asked</source>
        <translation>Der Bedarf von %1 wird nicht verwendet, da die Güter festlegen, was verlangt wird</translation>
    </message>
    <message>
        <source>Shared risk %1 has no members, so it changes nothing.</source>
        <translation>Das gemeinsame Risiko %1 hat keine Mitglieder und ändert daher nichts.</translation>
    </message>
    <message>
        <source>Shared risk %1 cannot harm “%2”, which has no lower state to drop to. Give it one.</source>
        <translation>Das gemeinsame Risiko %1 kann „%2“ nicht schaden, denn es gibt dort keinen niedrigeren Zustand. Ergänzen Sie einen.</translation>
    </message>
    <message>
        <source>a maximum flow</source>
        <translation>einen maximalen Fluss</translation>
    </message>
    <message>
        <source>Flow takes any route that has room. Losses, delays and physical laws of routing are not modelled.</source>
        <translation>Der Fluss nimmt jeden Weg mit freier Kapazität. Verluste, Verzögerungen und physikalische Gesetze der Flussaufteilung sind nicht abgebildet.</translation>
    </message>
    <message>
        <source>a network with commodities</source>
        <translation>ein Netz mit Gütern</translation>
    </message>
    <message>
        <source>Each unit of a commodity follows one path, and is never split.</source>
        <translation>Jede Einheit eines Guts folgt einem Pfad und wird nie geteilt.</translation>
    </message>
    <message>
        <source>a plain maximum flow</source>
        <translation>ein einfacher maximaler Fluss</translation>
    </message>
    <message>
        <source>that more capacity never harms</source>
        <translation>mehr Kapazität schadet nie</translation>
    </message>
    <message>
        <source>a single amount of flow to hold against each demand</source>
        <translation>eine einzige Flussmenge, die sich mit jedem Bedarf vergleichen lässt</translation>
    </message>
    <message>
        <source>boundary vectors</source>
        <translation>Randvektoren</translation>
    </message>
    <message>
        <source>paths from the sources to the sinks</source>
        <translation>Pfade von den Quellen zu den Senken</translation>
    </message>
    <message>
        <source>demands that are set at the sinks</source>
        <translation>Bedarfe, die an den Senken festgelegt sind</translation>
    </message>
    <message>
        <source>%1 cannot take %2: it needs %3. %4</source>
        <translation>%1 eignet sich nicht für %2. Vorausgesetzt wird: %3. %4</translation>
    </message>
    <message>
        <source>a system given by its vectors</source>
        <translation>ein durch Vektoren gegebenes System</translation>
    </message>
    <message>
        <source>Loss-of-load probability</source>
        <translation>Defizitwahrscheinlichkeit (LOLP)</translation>
    </message>
    <message>
        <source>Loss of load (hours a year)</source>
        <translation>Versorgungsdefizit (Stunden pro Jahr)</translation>
    </message>
    <message>
        <source>Expected flow</source>
        <translation>Erwarteter Fluss</translation>
    </message>
    <message>
        <source>Expected demand not served</source>
        <translation>Erwarteter ungedeckter Bedarf</translation>
    </message>
    <message>
        <source>Each sink, if it alone had to be served</source>
        <translation>Jede Senke, wenn nur sie zu versorgen wäre</translation>
    </message>
    <message>
        <source>Sink</source>
        <translation>Senke</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Adequacy figures</source>
        <translation>Versorgungskennzahlen</translation>
    </message>
    <message>
        <source>Target reliability</source>
        <translation>Zielzuverlässigkeit</translation>
    </message>
    <message>
        <source>Upgrades</source>
        <translation>Ausbau</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>With a target, the cheapest plan that reaches it. Without, the most reliable plan within the budget.</source>
        <translation>Mit Zielwert: der günstigste Plan, der ihn erreicht. Ohne: der zuverlässigste Plan im Budget.</translation>
    </message>
    <message>
        <source>cannot take this network</source>
        <translation>für dieses Netz nicht geeignet</translation>
    </message>
    <message>
        <source>ran out of its budget</source>
        <translation>Budget überschritten</translation>
    </message>
    <message>
        <source>disagrees with the others</source>
        <translation>weicht von den anderen ab</translation>
    </message>
    <message>
        <source>Comparison of methods</source>
        <translation>Vergleich der Verfahren</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Unreliability</source>
        <translation>Unzuverlässigkeit</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>No method gave an exact answer to compare with.</source>
        <translation>Kein Verfahren lieferte ein exaktes Ergebnis zum Vergleich.</translation>
    </message>
    <message>
        <source>No answer disagrees with the exact ones.</source>
        <translation>Kein Ergebnis weicht von den exakten ab.</translation>
    </message>
    <message>
        <source>The methods disagree.</source>
        <translation>Die Verfahren weichen voneinander ab.</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Verfahren vergleichen</translation>
    </message>
    <message>
        <source>Seconds for each method</source>
        <translation>Sekunden je Verfahren</translation>
    </message>
    <message>
        <source>There is no minimal cut.</source>
        <translation>Es gibt keinen Minimalschnitt.</translation>
    </message>
    <message>
        <source>There is no path from a source to a sink.</source>
        <translation>Es gibt keinen Pfad von einer Quelle zu einer Senke.</translation>
    </message>
    <message>
        <source>The %1 likeliest among the first %2 minimal cuts found; others may be likelier</source>
        <translation>Die %1 wahrscheinlichsten der ersten %2 gefundenen Minimalschnitte; andere können wahrscheinlicher sein</translation>
    </message>
    <message>
        <source>The %1 likeliest among the first %2 minimal paths found; others may be likelier</source>
        <translation>Die %1 wahrscheinlichsten der ersten %2 gefundenen Minimalpfade; andere können wahrscheinlicher sein</translation>
    </message>
    <message>
        <source>The %1 likeliest of all %2 minimal cuts</source>
        <translation>Die %1 wahrscheinlichsten aller %2 Minimalschnitte</translation>
    </message>
    <message>
        <source>The %1 likeliest of all %2 minimal paths</source>
        <translation>Die %1 wahrscheinlichsten aller %2 Minimalpfade</translation>
    </message>
    <message>
        <source>All minimal cuts (%1)</source>
        <translation>Alle Minimalschnitte (%1)</translation>
    </message>
    <message>
        <source>All minimal paths (%1)</source>
        <translation>Alle Minimalpfade (%1)</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>none are needed</source>
        <translation>keine nötig</translation>
    </message>
    <message>
        <source>All without capacity</source>
        <translation>Alle ohne Kapazität</translation>
    </message>
    <message>
        <source>All with some capacity</source>
        <translation>Alle mit Kapazität</translation>
    </message>
    <message>
        <source>Demand at %1</source>
        <translation>Bedarf bei %1</translation>
    </message>
    <message>
        <source>Units of %1</source>
        <translation>Einheiten von %1</translation>
    </message>
    <message>
        <source>Reliability for two demands</source>
        <translation>Zuverlässigkeit für zwei Bedarfe</translation>
    </message>
    <message>
        <source>Map of two demands</source>
        <translation>Karte zweier Bedarfe</translation>
    </message>
    <message>
        <source>The others keep their own demands.</source>
        <translation>Die übrigen behalten ihren eigenen Bedarf.</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Waagerecht</translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation>Senkrecht</translation>
    </message>
    <message>
        <source>No combination of failures misses the demand.</source>
        <translation>Keine Kombination von Ausfällen lässt den Bedarf ungedeckt.</translation>
    </message>
    <message>
        <source>No failure was found in the time.</source>
        <translation>In der verfügbaren Zeit wurde kein Ausfall gefunden.</translation>
    </message>
    <message>
        <source>Each of these misses the demand with all else at its best, and none of its causes is superfluous. Their probabilities are exact; they overlap, and so do not add up to the unreliability.</source>
        <translation>Jeder dieser Fälle lässt den Bedarf ungedeckt, auch wenn alles andere im besten Zustand ist, und keine seiner Ursachen ist entbehrlich. Die Wahrscheinlichkeiten sind exakt; die Fälle überlappen sich und summieren sich daher nicht zur Unzuverlässigkeit.</translation>
    </message>
    <message>
        <source>Result: exact</source>
        <translation>Ergebnis: exakt</translation>
    </message>
    <message>
        <source>The search ended early. Those listed are exact, and the likeliest.</source>
        <translation>Die Suche endete vorzeitig. Die aufgeführten sind exakt und die wahrscheinlichsten.</translation>
    </message>
    <message>
        <source>How many to list</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>N-%1</source>
        <translation>N-%1</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Ausfall</translation>
    </message>
    <message>
        <source>That these components are in these states or lower, whatever the others do</source>
        <translation>Dass diese Komponenten höchstens in diesen Zuständen sind, unabhängig von den übrigen</translation>
    </message>
    <message>
        <source>Flow left</source>
        <translation>Restfluss</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>What the network still carries, with all else at its best</source>
        <translation>Was das Netz noch trägt, wenn alles andere im besten Zustand ist</translation>
    </message>
    <message>
        <source>Degraded</source>
        <translation>Beeinträchtigt</translation>
    </message>
    <message>
        <source>Bottleneck</source>
        <translation>Engpass</translation>
    </message>
    <message>
        <source>No path leads from the sources to the sink.</source>
        <translation>Kein Pfad führt von den Quellen zur Senke.</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gewinn</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>Table of importance</source>
        <translation>Tabelle der Importanz</translation>
    </message>
    <message>
        <source>How much the reliability would rise if the component never left its highest state.</source>
        <translation>Um wie viel die Zuverlässigkeit stiege, wenn die Komponente ihren höchsten Zustand nie verließe.</translation>
    </message>
    <message>
        <source>Gain if always at its best</source>
        <translation>Gewinn im besten Zustand</translation>
    </message>
    <message>
        <source>How much the reliability would fall if the component stayed in its lowest state.</source>
        <translation>Um wie viel die Zuverlässigkeit sänke, wenn die Komponente in ihrem niedrigsten Zustand bliebe.</translation>
    </message>
    <message>
        <source>Loss if always at its worst</source>
        <translation>Verlust im schlechtesten Zustand</translation>
    </message>
    <message>
        <source>Birnbaum</source>
        <translation>Birnbaum</translation>
    </message>
    <message>
        <source>The difference in reliability between the component&apos;s highest and lowest states.</source>
        <translation>Der Unterschied der Zuverlässigkeit zwischen dem höchsten und dem niedrigsten Zustand der Komponente.</translation>
    </message>
    <message>
        <source>Birnbaum importance</source>
        <translation>Birnbaum-Importanz</translation>
    </message>
    <message>
        <source>RAW</source>
        <translation>RAW</translation>
    </message>
    <message>
        <source>By what factor the unreliability would grow with the component in its lowest state.</source>
        <translation>Um welchen Faktor die Unzuverlässigkeit mit der Komponente im niedrigsten Zustand wüchse.</translation>
    </message>
    <message>
        <source>Risk achievement worth</source>
        <translation>Risikoerhöhungsfaktor</translation>
    </message>
    <message>
        <source>RRW</source>
        <translation>RRW</translation>
    </message>
    <message>
        <source>By what factor the unreliability would shrink with the component in its highest state.</source>
        <translation>Um welchen Faktor die Unzuverlässigkeit mit der Komponente im höchsten Zustand schrumpfte.</translation>
    </message>
    <message>
        <source>Risk reduction worth</source>
        <translation>Risikominderungsfaktor</translation>
    </message>
    <message>
        <source>Fussell–Vesely</source>
        <translation>Fussell-Vesely</translation>
    </message>
    <message>
        <source>The share of the unreliability that would go with the component in its highest state.</source>
        <translation>Der Anteil der Unzuverlässigkeit, der mit der Komponente im höchsten Zustand entfiele.</translation>
    </message>
    <message>
        <source>Fussell–Vesely importance</source>
        <translation>Fussell-Vesely-Importanz</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Unreliability at each state</source>
        <translation>Unzuverlässigkeit je Zustand</translation>
    </message>
    <message>
        <source>The components, coloured by their gain.</source>
        <translation>Die Komponenten, nach ihrem Gewinn gefärbt.</translation>
    </message>
    <message>
        <source>The first %1 of %2 components (the xlsx and CSV reports have all)</source>
        <translation>Die ersten %1 von %2 Komponenten (die xlsx- und CSV-Berichte enthalten alle)</translation>
    </message>
    <message>
        <source>No single component&apos;s state changes the reliability.</source>
        <translation>Der Zustand keiner einzelnen Komponente ändert die Zuverlässigkeit.</translation>
    </message>
    <message>
        <source>Even the intact network misses the demand, so every outage does.</source>
        <translation>Schon das intakte Netz deckt den Bedarf nicht; das gilt also für jeden Ausfall.</translation>
    </message>
    <message>
        <source>N-1: no single outage misses the demand.</source>
        <translation>N-1: Kein Einfachausfall gefährdet den Bedarf.</translation>
    </message>
    <message>
        <source>N-1: single outages that miss the demand: %1 of %2.</source>
        <translation>N-1: Einfachausfälle mit ungedecktem Bedarf: %1 von %2.</translation>
    </message>
    <message>
        <source>N-2: further pairs that miss it: %1. Not listed, since they hold one of the single outages: %2.</source>
        <translation>N-2: weitere Paare mit ungedecktem Bedarf: %1. Nicht aufgeführt, da sie einen der Einfachausfälle enthalten: %2.</translation>
    </message>
    <message>
        <source>N-2: no pair of outages misses it.</source>
        <translation>N-2: Kein Doppelausfall gefährdet ihn.</translation>
    </message>
    <message>
        <source>N-2: pairs of outages that miss it: %1.</source>
        <translation>N-2: Doppelausfälle mit ungedecktem Bedarf: %1.</translation>
    </message>
    <message>
        <source>Single and double outages</source>
        <translation>Einfach- und Doppelausfälle</translation>
    </message>
    <message>
        <source>The demand survives any two outages.</source>
        <translation>Der Bedarf bleibt bei jedem Doppelausfall gedeckt.</translation>
    </message>
    <message>
        <source>Result: exact. An outage is a component in its lowest state.</source>
        <translation>Ergebnis: exakt. Ein Ausfall ist eine Komponente in ihrem niedrigsten Zustand.</translation>
    </message>
    <message>
        <source>Single and double outages (N-1, N-2)</source>
        <translation>Einfach- und Doppelausfälle (N-1, N-2)</translation>
    </message>
    <message>
        <source>Each row gives the probability that its sinks and all those before them are served.</source>
        <translation>Jede Zeile gibt die Wahrscheinlichkeit an, dass ihre Senken und alle vorherigen versorgt sind.</translation>
    </message>
    <message>
        <source>No sink has a priority, so they are taken in order. Set priorities in the Sinks table.</source>
        <translation>Keine Senke hat eine Priorität, daher gilt ihre Reihenfolge. Prioritäten setzen Sie in der Tabelle Senken.</translation>
    </message>
    <message>
        <source>Service by priority</source>
        <translation>Versorgung nach Priorität</translation>
    </message>
    <message>
        <source>Sinks</source>
        <translation>Senken</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>Ausfallzeit</translation>
    </message>
    <message>
        <source>Reliability at each factor</source>
        <translation>Zuverlässigkeit je Faktor</translation>
    </message>
    <message>
        <source>Factor on all demands</source>
        <translation>Faktor auf alle Bedarfe</translation>
    </message>
    <message>
        <source>Reliability as the demands scale</source>
        <translation>Zuverlässigkeit bei skalierten Bedarfen</translation>
    </message>
    <message>
        <source>The present demands</source>
        <translation>Die jetzigen Bedarfe</translation>
    </message>
    <message>
        <source>Between two dots, the reliability lies between theirs.</source>
        <translation>Zwischen zwei Punkten liegt die Zuverlässigkeit zwischen deren Werten.</translation>
    </message>
    <message>
        <source>Scaled demands</source>
        <translation>Skalierte Bedarfe</translation>
    </message>
    <message>
        <source>Scale all demands up to a factor of</source>
        <translation>Alle Bedarfe skalieren bis zum Faktor</translation>
    </message>
    <message>
        <source>“%1” can take it.</source>
        <translation>„%1“ eignet sich dafür.</translation>
    </message>
    <message>
        <source>The time ran out before every figure was worked out. The others have wide ranges.</source>
        <translation>Die Zeit lief ab, bevor alle Werte berechnet waren. Die übrigen haben weite Spannen.</translation>
    </message>
    <message>
        <source>The networks are in different units, %1 and %2.</source>
        <translation>Die Netze haben verschiedene Einheiten: %1 und %2.</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>This list</source>
        <translation>Diese Liste</translation>
    </message>
    <message>
        <source>List its d-MCs or d-MPs instead.</source>
        <translation>Listen Sie stattdessen die d-MCs oder d-MPs auf.</translation>
    </message>
    <message>
        <source>Appendix: inputs</source>
        <translation>Anhang: Eingaben</translation>
    </message>
    <message>
        <source>The total is shared in proportion to the sinks&apos; demands, so both must be above 0.</source>
        <translation>Die Summe wird im Verhältnis der Bedarfe der Senken geteilt, daher müssen beide über 0 liegen.</translation>
    </message>
    <message>
        <source>A rating of 0 would lose the states. Edit them instead.</source>
        <translation>Mit einer Nennkapazität von 0 gingen die Zustände verloren. Bearbeiten Sie stattdessen diese.</translation>
    </message>
    <message>
        <source>An arc needs a rating before its availability. Give the rating first.</source>
        <translation>Eine Kante braucht vor der Verfügbarkeit eine Nennkapazität. Geben Sie diese zuerst an.</translation>
    </message>
    <message>
        <source>A repair time must be above 0.</source>
        <translation>Eine Reparaturdauer muss über 0 liegen.</translation>
    </message>
    <message>
        <source>It has transitions in place of a repair time. Clear them first.</source>
        <translation>Statt einer Reparaturdauer sind Übergänge angegeben. Löschen Sie diese zuerst.</translation>
    </message>
    <message>
        <source>A reliability, its unreliability and the two ends of its range are needed.</source>
        <translation>Nötig sind eine Zuverlässigkeit, ihre Unzuverlässigkeit und die beiden Enden von deren Bereich.</translation>
    </message>
    <message>
        <source>It must be “exact”, “bounds” or “estimate”.</source>
        <translation>Erlaubt sind „exact“, „bounds“ oder „estimate“.</translation>
    </message>
    <message>
        <source>There are no candidate upgrades yet. List them with their costs under Candidates, or start from a suggestion.</source>
        <translation>Es gibt noch keine Ausbaukandidaten. Tragen Sie sie mit ihren Kosten unter „Kandidaten“ ein, oder beginnen Sie mit einem Vorschlag.</translation>
    </message>
    <message>
        <source>The probability of falling short of each demand, on a logarithmic scale. Curve: %1.</source>
        <translation>Die Wahrscheinlichkeit, jeden Bedarf zu verfehlen, auf logarithmischer Skala. Kurve: %1.</translation>
    </message>
    <message>
        <source>Their ratings differ, so give shares of each one&apos;s own, from 0% to 100%. For the same capacity, first give them the same rating.</source>
        <translation>Ihre Nennkapazitäten sind verschieden; geben Sie daher Anteile der jeweils eigenen an, von 0 % bis 100 %. Für dieselbe Kapazität geben Sie ihnen zuerst dieselbe Nennkapazität.</translation>
    </message>
    <message>
        <source>First click the cell at which to paste.</source>
        <translation>Klicken Sie zuerst auf die Zelle, ab der eingefügt werden soll.</translation>
    </message>
    <message>
        <source>Nothing was pasted: there are %1 lines, but only %2 rows from here down.</source>
        <translation>Nichts wurde eingefügt: Es sind %1 Zeilen, aber ab hier gibt es nur %2.</translation>
    </message>
    <message>
        <source>“%1” would go where nothing can be typed.</source>
        <translation>„%1“ käme an eine Stelle, an der nichts eingegeben werden kann.</translation>
    </message>
    <message>
        <source>Nothing was pasted. Line %1: %2</source>
        <translation>Nichts wurde eingefügt. Zeile %1: %2</translation>
    </message>
    <message>
        <source>%1 cannot be reached from any source.</source>
        <translation>%1 ist von keiner Quelle aus erreichbar.</translation>
    </message>
    <message>
        <source>%1 cannot matter: its capacity is always 0.</source>
        <translation>%1 kann keine Rolle spielen: Die Kapazität ist immer 0.</translation>
    </message>
    <message>
        <source>%1 cannot matter: it is on no path from a source to a sink.</source>
        <translation>%1 kann keine Rolle spielen: Kein Weg von einer Quelle zu einer Senke führt darüber.</translation>
    </message>
    <message>
        <source>Name or id</source>
        <translation>Name oder ID</translation>
    </message>
    <message>
        <source>The capacity when all is well. Changing it scales the distribution.</source>
        <translation>Die Kapazität im ungestörten Betrieb. Eine Änderung skaliert die Verteilung.</translation>
    </message>
    <message>
        <source>Greatest demand with a reliability of %1</source>
        <translation>Größter Bedarf bei einer Zuverlässigkeit von %1</translation>
    </message>
    <message>
        <source>Time without full supply</source>
        <translation>Zeit ohne volle Versorgung</translation>
    </message>
    <message>
        <source>The sinks, coloured by their time without full supply.</source>
        <translation>Die Senken, gefärbt nach ihrer Zeit ohne volle Versorgung.</translation>
    </message>
    <message>
        <source>The %1 sinks at most risk, of %2, each if it alone had to be served</source>
        <translation>Die %1 am stärksten gefährdeten von %2 Senken, jeweils als wäre sie allein zu versorgen</translation>
    </message>
    <message>
        <source>Adequacy and load points</source>
        <translation>Versorgung und Lastpunkte</translation>
    </message>
    <message>
        <source>A load point&apos;s risk</source>
        <translation>Risiko je Lastpunkt</translation>
    </message>
    <message>
        <source>Plan for a budget or a target</source>
        <translation>Plan für ein Budget oder Ziel</translation>
    </message>
    <message>
        <source>None of the minimal cuts can occur.</source>
        <translation>Keiner der minimalen Schnitte kann eintreten.</translation>
    </message>
    <message>
        <source>None of the minimal paths can carry flow.</source>
        <translation>Keiner der minimalen Pfade kann Fluss führen.</translation>
    </message>
    <message>
        <source>A minimal cut is a set of components whose loss stops all flow, and a minimal path is one route for it. Each comes with its exact probability. Those that can never occur are counted, but not shown.</source>
        <translation>Ein minimaler Schnitt ist eine Menge von Komponenten, deren Verlust jeden Fluss unterbricht, ein minimaler Pfad ist ein Weg für ihn. Zu jedem gehört seine exakte Wahrscheinlichkeit. Was nie eintreten kann, wird gezählt, aber nicht gezeigt.</translation>
    </message>
    <message>
        <source>%1 down to %2</source>
        <translation>%1 auf %2 gesunken</translation>
    </message>
    <message>
        <source>%1 down to %2 %3</source>
        <translation>%1 auf %2 %3 gesunken</translation>
    </message>
    <message>
        <source>Greatest risks</source>
        <translation>Größte Risiken</translation>
    </message>
    <message>
        <source>Flows and loading</source>
        <translation>Flüsse und Auslastung</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>The first %1 of %2 (the xlsx and CSV reports have all)</source>
        <translation>Die ersten %1 von %2 (die xlsx- und CSV-Berichte enthalten alle)</translation>
    </message>
    <message>
        <source>This is one of the ways to carry the demand, spread as evenly as it can be. It follows no physics.</source>
        <translation>Dies ist eine der Möglichkeiten, den Bedarf zu decken, so gleichmäßig verteilt wie möglich. Sie folgt keiner Physik.</translation>
    </message>
    <message>
        <source>The gain is the time of shortfall that would go if a component were always at its best. The loss is the time that would be added if it were always at its worst. The share is the part of the unreliability that the gain removes (Fussell–Vesely).</source>
        <translation>Der Gewinn ist die Zeit der Unterdeckung, die entfiele, wenn eine Komponente stets im besten Zustand wäre. Der Verlust ist die Zeit, die hinzukäme, wenn sie stets im schlechtesten wäre. Der Anteil ist der Teil der Unzuverlässigkeit, den der Gewinn beseitigt (Fussell–Vesely).</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Wichtigkeit</translation>
    </message>
    <message>
        <source>N-2: the search ended early, so there may be more than these pairs: %1.</source>
        <translation>N-2: Die Suche endete vorzeitig, es kann also mehr als diese Paare geben: %1.</translation>
    </message>
    <message>
        <source>No single one of the candidate upgrades was found to help.</source>
        <translation>Für keinen einzelnen Ausbaukandidaten wurde ein Nutzen gefunden.</translation>
    </message>
    <message>
        <source>No duplicate of one arc or source was found to help.</source>
        <translation>Für keine Verdopplung einer einzelnen Kante oder Quelle wurde ein Nutzen gefunden.</translation>
    </message>
    <message>
        <source>%1. The demand is then met %2 of the time, which saves %3.</source>
        <translation>%1. Der Bedarf ist dann %2 der Zeit gedeckt, das spart %3.</translation>
    </message>
    <message>
        <source>That gain is within the uncertainty of the figures.</source>
        <translation>Dieser Gewinn liegt innerhalb der Unsicherheit der Zahlen.</translation>
    </message>
    <message>
        <source>Each candidate upgrade by itself, in the order of its gain for its cost.</source>
        <translation>Jeder Ausbaukandidat für sich, geordnet nach Gewinn im Verhältnis zu den Kosten.</translation>
    </message>
    <message>
        <source>No candidate upgrades are listed, so these are duplicates of what limits the network most, each by itself and whatever it costs.</source>
        <translation>Es sind keine Ausbaukandidaten eingetragen. Dies sind daher Verdopplungen dessen, was das Netz am meisten begrenzt, jede für sich und ohne Blick auf die Kosten.</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>Single upgrades</source>
        <translation>Einzelne Maßnahmen</translation>
    </message>
    <message>
        <source>Best upgrade</source>
        <translation>Bester Ausbau</translation>
    </message>
    <message>
        <source>The target is not sure to be met at any of these factors.</source>
        <translation>Bei keinem dieser Faktoren wird das Ziel sicher erreicht.</translation>
    </message>
    <message>
        <source>The target is met at all of these factors.</source>
        <translation>Das Ziel wird bei allen diesen Faktoren erreicht.</translation>
    </message>
    <message>
        <source>The target is met at %1 times today&apos;s demands, but not for sure at %2 times.</source>
        <translation>Das Ziel wird beim %1-Fachen der heutigen Bedarfe erreicht, beim %2-Fachen aber nicht sicher.</translation>
    </message>
    <message>
        <source>Weak points</source>
        <translation>Schwachstellen</translation>
    </message>
    <message>
        <source>Outages</source>
        <translation>Ausfälle</translation>
    </message>
    <message>
        <source>Load points</source>
        <translation>Lastpunkte</translation>
    </message>
    <message>
        <source>Headroom</source>
        <translation>Reserve</translation>
    </message>
    <message>
        <source>Expert</source>
        <translation>Experte</translation>
    </message>
    <message>
        <source>The precision must be above 0 and below 1.</source>
        <translation>Die Genauigkeit muss über 0 und unter 1 liegen.</translation>
    </message>
    <message>
        <source>The folder has no CSV or xlsx files.</source>
        <translation>Der Ordner enthält keine CSV- oder xlsx-Dateien.</translation>
    </message>
    <message>
        <source>These sources were made stores: %1.</source>
        <translation>Diese Quellen wurden zu Speichern: %1.</translation>
    </message>
    <message>
        <source>--%1 needs --profiles.</source>
        <translation>--%1 braucht --profiles.</translation>
    </message>
    <message>
        <source>Components with no repair data (%1 of them) were given a repair time of %2 hours.</source>
        <translation>Komponenten ohne Reparaturdaten (%1) erhielten eine Reparaturdauer von %2 Stunden.</translation>
    </message>
    <message>
        <source>This counts outages by length, and the row has no length.</source>
        <translation>Hier werden Ausfälle je Länge gezählt, und die Zeile hat keine Länge.</translation>
    </message>
    <message>
        <source>Lengths have no unit, and were taken to be in “%1” like the outage rates.</source>
        <translation>Die Längen haben keine Einheit und wurden wie die Ausfallraten in „%1“ gelesen.</translation>
    </message>
    <message>
        <source>These nodes have demands with different profiles, and the first was kept for all: %1.</source>
        <translation>Diese Knoten haben Bedarfe mit verschiedenen Profilen; das erste gilt für alle: %1.</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Kunden</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>A series named “%1” has been read already.</source>
        <translation>Eine Zeitreihe namens „%1“ wurde bereits gelesen.</translation>
    </message>
    <message>
        <source>No column of the profiles is named “%1”.</source>
        <translation>Keine Spalte der Profile heißt „%1“.</translation>
    </message>
    <message>
        <source>The profiles tell no time, so a step was taken to last %1 h (--step-hours changes this).</source>
        <translation>Die Profile nennen keine Zeit, daher gilt ein Schritt als %1 h (--step-hours ändert das).</translation>
    </message>
    <message>
        <source>It ends after %1 steps, but the other profiles have %2. Nothing is filled in or cut off.</source>
        <translation>Sie endet nach %1 Schritten, die anderen Profile haben aber %2. Nichts wird ergänzt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>Its steps last %1 h, but those of the other profiles %2 h.</source>
        <translation>Ihre Schritte dauern %1 h, die der anderen Profile aber %2 h.</translation>
    </message>
    <message>
        <source>These tables start at another time than the first, and were laid beside it row by row: %1.</source>
        <translation>Diese Tabellen beginnen zu einer anderen Zeit als die erste und wurden Zeile für Zeile daneben gelegt: %1.</translation>
    </message>
    <message>
        <source>%1 starts at %2, and days are counted from then.</source>
        <translation>%1 beginnt um %2; die Tage zählen ab dann.</translation>
    </message>
    <message>
        <source>No source, sink, region or arc that has a capacity or a demand is named “%1”. Say what follows this column (--follow %2=NAME), or that nothing does (--follow %2=).</source>
        <translation>Keine Quelle, Senke, Region oder Kante mit Kapazität oder Bedarf heißt „%1“. Geben Sie an, wofür diese Spalte gilt (--follow %2=NAME), oder dass sie für nichts gilt (--follow %2=).</translation>
    </message>
    <message>
        <source>“%1” may mean %2 or %3. Choose one (--follow %4=%2).</source>
        <translation>„%1“ kann %2 oder %3 bedeuten. Wählen Sie eines (--follow %4=%2).</translation>
    </message>
    <message>
        <source>These series were taken to be factors, but could be amounts (--profile-values settles this): %1.</source>
        <translation>Diese Zeitreihen wurden als Faktoren gelesen, könnten aber Mengen sein (--profile-values klärt das): %1.</translation>
    </message>
    <message>
        <source>These series were taken to be factors on a capacity or a demand: %1.</source>
        <translation>Diese Zeitreihen wurden als Faktoren auf eine Kapazität oder einen Bedarf gelesen: %1.</translation>
    </message>
    <message>
        <source>Nothing follows these series of amounts, so they were divided by their peaks: %1.</source>
        <translation>Diese Mengenreihen gelten für nichts und wurden daher durch ihre Spitzenwerte geteilt: %1.</translation>
    </message>
    <message>
        <source>It holds amounts, but what follows it has no finite capacity or demand above 0 to share them by.</source>
        <translation>Sie enthält Mengen, aber wofür sie gilt, hat weder endliche Kapazität noch Bedarf über 0, um sie aufzuteilen.</translation>
    </message>
    <message>
        <source>These series were taken to be amounts, and became factors on the capacity or demand of what follows them: %1.</source>
        <translation>Diese Zeitreihen wurden als Mengen gelesen und zu Faktoren auf die Kapazität oder den Bedarf dessen, wofür sie gelten: %1.</translation>
    </message>
    <message>
        <source>These series peak far from the capacity or demand of what follows them. Check their units: %1.</source>
        <translation>Die Spitzen dieser Zeitreihen liegen weit von der Kapazität oder dem Bedarf dessen, wofür sie gelten. Prüfen Sie die Einheiten: %1.</translation>
    </message>
    <message>
        <source>“%1” is for something that follows “%2” already.</source>
        <translation>„%1“ gilt für etwas, das bereits „%2“ folgt.</translation>
    </message>
    <message>
        <source>Nothing follows these series, since every sink has another: %1.</source>
        <translation>Diese Zeitreihen gelten für nichts, da jede Senke eine andere hat: %1.</translation>
    </message>
    <message>
        <source>Series, and what follows them: %1.</source>
        <translation>Zeitreihen und wofür sie gelten: %1.</translation>
    </message>
    <message>
        <source>By their names these sources are wind, sun or stores, but they follow no profile and so count as firm: %1.</source>
        <translation>Dem Namen nach sind diese Quellen Wind, Sonne oder Speicher, sie folgen aber keinem Profil und zählen daher als gesichert: %1.</translation>
    </message>
    <message>
        <source>In %1, the rows above row %2 were taken for titles.</source>
        <translation>In %1 wurden die Zeilen über Zeile %2 als Titel angesehen.</translation>
    </message>
    <message>
        <source>A value is missing, and nothing is filled in.</source>
        <translation>Ein Wert fehlt, und nichts wird ergänzt.</translation>
    </message>
    <message>
        <source>%1 has its latest row first, and was read from the end.</source>
        <translation>%1 beginnt mit der jüngsten Zeile und wurde vom Ende her gelesen.</translation>
    </message>
    <message>
        <source>These columns of %1 hold no numbers, and were not read: %2.</source>
        <translation>Diese Spalten von %1 enthalten keine Zahlen und wurden nicht gelesen: %2.</translation>
    </message>
    <message>
        <source>It has no column of numbers beside its times.</source>
        <translation>Neben den Zeiten gibt es keine Spalte mit Zahlen.</translation>
    </message>
    <message>
        <source>%1 has no headings, and its commas were taken to be decimal.</source>
        <translation>%1 hat keine Überschriften; die Kommas wurden als Dezimalzeichen gelesen.</translation>
    </message>
    <message>
        <source>It has no rows of numbers. Profiles need a row for each step, and a column for each series.</source>
        <translation>Es gibt keine Zeilen mit Zahlen. Profile brauchen eine Zeile je Schritt und eine Spalte je Zeitreihe.</translation>
    </message>
    <message>
        <source>This is no date or time that Flowrel can read. Write it as in 2026-01-31 13:00.</source>
        <translation>Das ist kein Datum und keine Zeit, die Flowrel lesen kann. Schreiben Sie es wie 2026-01-31 13:00.</translation>
    </message>
    <message>
        <source>This row has the same time as the one before it.</source>
        <translation>Diese Zeile hat dieselbe Zeit wie die vorige.</translation>
    </message>
    <message>
        <source>This row comes %1 hours after the one before it, where the other steps are %2 hours. Rows are missing or out of order, and nothing is filled in.</source>
        <translation>Diese Zeile folgt %1 Stunden nach der vorigen, die anderen Schritte dauern %2 Stunden. Zeilen fehlen oder sind vertauscht, und nichts wird ergänzt.</translation>
    </message>
    <message>
        <source>%1 leaves out 29 February, before these rows: %2.</source>
        <translation>%1 lässt den 29. Februar aus, vor diesen Zeilen: %2.</translation>
    </message>
    <message>
        <source>In %1 the clock jumps by an hour at these rows, which was taken for summer time. The rows were kept as they are: %2.</source>
        <translation>In %1 springt die Uhr bei diesen Zeilen um eine Stunde, was als Sommerzeit gedeutet wurde. Die Zeilen blieben unverändert: %2.</translation>
    </message>
    <message>
        <source>Its rows are months or years. Steps must all be of one length, such as hours or days.</source>
        <translation>Die Zeilen sind Monate oder Jahre. Alle Schritte müssen gleich lang sein, etwa Stunden oder Tage.</translation>
    </message>
    <message>
        <source>The count goes from %1 to %2. Rows are missing or out of order, and nothing is filled in.</source>
        <translation>Die Zählung springt von %1 auf %2. Zeilen fehlen oder sind vertauscht, und nichts wird ergänzt.</translation>
    </message>
    <message>
        <source>First select one profile in the table.</source>
        <translation>Wählen Sie zuerst ein Profil in der Tabelle.</translation>
    </message>
    <message>
        <source>First select in the drawing what is to follow the profile. It needs a demand or a capacity.</source>
        <translation>Wählen Sie zuerst in der Zeichnung, was dem Profil folgen soll. Es braucht einen Bedarf oder eine Kapazität.</translation>
    </message>
    <message>
        <source>Faults a km need a length in km. Give one under “More details”.</source>
        <translation>Störungen pro km brauchen eine Länge in km. Geben Sie sie unter „Weitere Angaben“ ein.</translation>
    </message>
    <message>
        <source>The mean time to failure must be above 0.</source>
        <translation>Die mittlere Zeit bis zum Ausfall muss über 0 liegen.</translation>
    </message>
    <message>
        <source>The distribution of all supply together, where no arc can bind</source>
        <translation>Die Verteilung des gesamten Angebots, wo keine Kante begrenzen kann</translation>
    </message>
    <message>
        <source>Years of failures and repairs, one event after another</source>
        <translation>Jahre aus Ausfällen und Reparaturen, Ereignis für Ereignis</translation>
    </message>
    <message>
        <source>The method &quot;%1&quot; cannot be asked for.</source>
        <translation>Das Verfahren „%1“ lässt sich nicht wählen.</translation>
    </message>
    <message>
        <source>These figures leave out the stores. Only the simulation (simulate) counts them.</source>
        <translation>Diese Zahlen lassen die Speicher außer Acht. Nur die Simulation (simulate) berücksichtigt sie.</translation>
    </message>
    <message>
        <source>it follows a profile, but has no capacity to multiply</source>
        <translation>es folgt einem Profil, hat aber keine Kapazität, die sich multiplizieren ließe</translation>
    </message>
    <message>
        <source>The series of factors that it follows over time</source>
        <translation>Die Reihe von Faktoren, der es über die Zeit folgt</translation>
    </message>
    <message>
        <source>A profile of this name is for the sinks in it</source>
        <translation>Ein Profil dieses Namens gilt für die Senken darin</translation>
    </message>
    <message>
        <source>How many it stands for, as the weight in SAIFI and SAIDI</source>
        <translation>Für wie viele sie steht, als Gewicht in SAIFI und SAIDI</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>What it holds when full, in the unit of capacity times hours</source>
        <translation>Was er voll fasst, in der Einheit der Kapazität mal Stunden</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>The most that it takes or gives</source>
        <translation>Das Meiste, was er aufnimmt oder abgibt</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Wirkungsgrad</translation>
    </message>
    <message>
        <source>The share of what it takes that it keeps</source>
        <translation>Der Anteil des Aufgenommenen, den er behält</translation>
    </message>
    <message>
        <source>Full at the start</source>
        <translation>Füllstand zu Beginn</translation>
    </message>
    <message>
        <source>The share of its energy that each year starts with</source>
        <translation>Der Anteil seiner Energie, mit dem jedes Jahr beginnt</translation>
    </message>
    <message>
        <source>Profile %1 has no steps.</source>
        <translation>Profil %1 hat keine Schritte.</translation>
    </message>
    <message>
        <source>Profile %1 has %2 steps, but profile %3 has %4. All must be of one length.</source>
        <translation>Profil %1 hat %2 Schritte, Profil %3 aber %4. Alle müssen gleich lang sein.</translation>
    </message>
    <message>
        <source>Profile %1, step %2: %3 is not a finite number of 0 or more.</source>
        <translation>Profil %1, Schritt %2: %3 ist keine endliche Zahl von 0 oder mehr.</translation>
    </message>
    <message>
        <source>The first day must be written as in 2026-01-31, not &quot;%1&quot;.</source>
        <translation>Der erste Tag muss wie 2026-01-31 geschrieben sein, nicht „%1“.</translation>
    </message>
    <message>
        <source>A step must last at least %1 hours, not %2.</source>
        <translation>Ein Schritt muss mindestens %1 Stunden dauern, nicht %2.</translation>
    </message>
    <message>
        <source>Profiles may have at most %1 steps, and cover at most %2 years.</source>
        <translation>Profile dürfen höchstens %1 Schritte haben und höchstens %2 Jahre umfassen.</translation>
    </message>
    <message>
        <source>its energy and power must be finite numbers of 0 or more</source>
        <translation>Energie und Leistung müssen endliche Zahlen von 0 oder mehr sein</translation>
    </message>
    <message>
        <source>its efficiency must be above 0 and at most 1</source>
        <translation>der Wirkungsgrad muss über 0 und höchstens 1 sein</translation>
    </message>
    <message>
        <source>the share that it starts with must be from 0 to 1</source>
        <translation>der Füllstand zu Beginn muss zwischen 0 und 1 liegen</translation>
    </message>
    <message>
        <source>The profile &quot;%1&quot; is followed, but the network has none of that name.</source>
        <translation>Das Profil „%1“ wird verwendet, aber das Netz hat keines dieses Namens.</translation>
    </message>
    <message>
        <source>Day %1, %2</source>
        <translation>Tag %1, %2</translation>
    </message>
    <message>
        <source>Store %1: %2.</source>
        <translation>Speicher %1: %2.</translation>
    </message>
    <message>
        <source>The extra demand is shared by the sinks&apos; own demands, and these are all 0.</source>
        <translation>Der Mehrbedarf wird nach den eigenen Bedarfen der Senken verteilt, und diese sind alle 0.</translation>
    </message>
    <message>
        <source>There is no source &quot;%1&quot;. The first is &quot;%2&quot;.</source>
        <translation>Es gibt keine Quelle „%1“. Die erste ist „%2“.</translation>
    </message>
    <message>
        <source>%1 has no limit, so there may be no end to its worth. Give it a capacity.</source>
        <translation>%1 ist unbegrenzt, ihr Wert könnte also unendlich sein. Geben Sie ihr eine Kapazität.</translation>
    </message>
    <message>
        <source>Capacity credit</source>
        <translation>Leistungskredit</translation>
    </message>
    <message>
        <source>Its greatest supply</source>
        <translation>Ihr größtes Angebot</translation>
    </message>
    <message>
        <source>Credit as a share of that</source>
        <translation>Kredit als Anteil daran</translation>
    </message>
    <message>
        <source>Unserved energy without it</source>
        <translation>Nicht gelieferte Energie ohne sie</translation>
    </message>
    <message>
        <source>Unserved energy with it</source>
        <translation>Nicht gelieferte Energie mit ihr</translation>
    </message>
    <message>
        <source>With this source, the network can take so much more demand at every hour before it leaves as much unserved as it would today without it.</source>
        <translation>Mit dieser Quelle kann das Netz zu jeder Stunde so viel mehr Bedarf aufnehmen, bis so viel ungedeckt bleibt wie heute ohne sie.</translation>
    </message>
    <message>
        <source>No unserved energy was found without this source, so there is nothing to measure its worth by.</source>
        <translation>Ohne diese Quelle wurde keine nicht gelieferte Energie gefunden; ihr Wert lässt sich daher nicht messen.</translation>
    </message>
    <message>
        <source>What a source is worth</source>
        <translation>Was eine Quelle wert ist</translation>
    </message>
    <message>
        <source>The source whose capacity credit the report gives.</source>
        <translation>Die Quelle, deren Leistungskredit der Bericht nennt.</translation>
    </message>
    <message>
        <source>Failures a year that it sets off</source>
        <translation>Ausgelöste Ausfälle pro Jahr</translation>
    </message>
    <message>
        <source>Interruptions a year</source>
        <translation>Unterbrechungen pro Jahr</translation>
    </message>
    <message>
        <source>SAIFI, SAIDI and CAIDI leave out the sinks that have no count of customers: %1.</source>
        <translation>SAIFI, SAIDI und CAIDI lassen die Senken ohne Kundenzahl aus: %1.</translation>
    </message>
    <message>
        <source>SAIFI (interruptions a customer and year)</source>
        <translation>SAIFI (Unterbrechungen je Kunde und Jahr)</translation>
    </message>
    <message>
        <source>SAIDI (time without supply a customer and year)</source>
        <translation>SAIDI (Zeit ohne Versorgung je Kunde und Jahr)</translation>
    </message>
    <message>
        <source>CAIDI (mean length of an interruption)</source>
        <translation>CAIDI (mittlere Dauer einer Unterbrechung)</translation>
    </message>
    <message>
        <source>Failures a year</source>
        <translation>Ausfälle pro Jahr</translation>
    </message>
    <message>
        <source>The failures of the network that a change of this one sets off</source>
        <translation>Die Ausfälle des Netzes, die eine Änderung hieran auslöst</translation>
    </message>
    <message>
        <source>What sets the failures off</source>
        <translation>Was die Ausfälle auslöst</translation>
    </message>
    <message>
        <source>Shared risks</source>
        <translation>Gemeinsame Risiken</translation>
    </message>
    <message>
        <source>Mean length</source>
        <translation>Mittlere Dauer</translation>
    </message>
    <message>
        <source>Time a year</source>
        <translation>Zeit pro Jahr</translation>
    </message>
    <message>
        <source>Mean length of an outage</source>
        <translation>Mittlere Dauer eines Ausfalls</translation>
    </message>
    <message>
        <source>Time in outages a year</source>
        <translation>Ausfallzeit pro Jahr</translation>
    </message>
    <message>
        <source>About once in %1 years, for %2 hours.</source>
        <translation>Etwa einmal in %1 Jahren, für %2 Stunden.</translation>
    </message>
    <message>
        <source>About %1 times a year, for %2 hours.</source>
        <translation>Etwa %1-mal im Jahr, für %2 Stunden.</translation>
    </message>
    <message>
        <source>These figures leave out the profiles.</source>
        <translation>Diese Zahlen lassen die Profile außer Acht.</translation>
    </message>
    <message>
        <source>How often and how long</source>
        <translation>Wie oft und wie lange</translation>
    </message>
    <message>
        <source>Failures set off</source>
        <translation>Ausgelöste Ausfälle</translation>
    </message>
    <message>
        <source>Downtime a year</source>
        <translation>Ausfallzeit pro Jahr</translation>
    </message>
    <message>
        <source>Unserved energy a year</source>
        <translation>Nicht gelieferte Energie pro Jahr</translation>
    </message>
    <message>
        <source>Chance that a year has over %1 h</source>
        <translation>Chance auf ein Jahr mit über %1 h</translation>
    </message>
    <message>
        <source>Years simulated</source>
        <translation>Simulierte Jahre</translation>
    </message>
    <message>
        <source>Hours in a year</source>
        <translation>Stunden in einem Jahr</translation>
    </message>
    <message>
        <source>The years by their downtime</source>
        <translation>Die Jahre nach ihrer Ausfallzeit</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Erlaubt</translation>
    </message>
    <message>
        <source>Over (h)</source>
        <translation>Über (h)</translation>
    </message>
    <message>
        <source>Up to (h)</source>
        <translation>Bis (h)</translation>
    </message>
    <message>
        <source>Share of the years</source>
        <translation>Anteil der Jahre</translation>
    </message>
    <message>
        <source>Percentiles</source>
        <translation>Perzentile</translation>
    </message>
    <message>
        <source>Years in 100</source>
        <translation>Jahre von 100</translation>
    </message>
    <message>
        <source>Have a downtime of at most</source>
        <translation>Haben eine Ausfallzeit von höchstens</translation>
    </message>
    <message>
        <source>The hours of downtime that a year may have (default: what the target reliability allows).</source>
        <translation>Die Ausfallstunden, die ein Jahr haben darf (Vorgabe: was die Zielzuverlässigkeit erlaubt).</translation>
    </message>
    <message>
        <source>Good years and bad</source>
        <translation>Gute und schlechte Jahre</translation>
    </message>
    <message>
        <source>Allowed downtime (h a year)</source>
        <translation>Erlaubte Ausfallzeit (h pro Jahr)</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Zeitverlauf</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Chance of a shortfall</source>
        <translation>Chance einer Unterdeckung</translation>
    </message>
    <message>
        <source>The chance of a shortfall, by day and hour.</source>
        <translation>Die Chance einer Unterdeckung, nach Tag und Stunde.</translation>
    </message>
    <message>
        <source>Hours of lost load (LOLH)</source>
        <translation>Stunden mit Lastunterdeckung (LOLH)</translation>
    </message>
    <message>
        <source>Days of lost load (LOLE)</source>
        <translation>Tage mit Lastunterdeckung (LOLE)</translation>
    </message>
    <message>
        <source>Events of lost load (LOLEV)</source>
        <translation>Ereignisse der Lastunterdeckung (LOLEV)</translation>
    </message>
    <message>
        <source>Unserved energy (EUE)</source>
        <translation>Nicht gelieferte Energie (EUE)</translation>
    </message>
    <message>
        <source>Hours covered</source>
        <translation>Erfasste Stunden</translation>
    </message>
    <message>
        <source>The events are not counted. %1</source>
        <translation>Die Ereignisse werden nicht gezählt. %1</translation>
    </message>
    <message>
        <source>Nothing follows a profile, so every hour is the same.</source>
        <translation>Nichts folgt einem Profil, daher sind alle Stunden gleich.</translation>
    </message>
    <message>
        <source>When the risk falls</source>
        <translation>Wann das Risiko anfällt</translation>
    </message>
    <message>
        <source>The %1 steps at most risk, of %2 (the xlsx and CSV reports have all)</source>
        <translation>Die %1 Schritte mit dem größten Risiko, von %2 (die xlsx- und CSV-Berichte haben alle)</translation>
    </message>
    <message>
        <source>Lost load over the year</source>
        <translation>Lastunterdeckung übers Jahr</translation>
    </message>
    <message>
        <source>its transitions lead to the capacity %1, which is none of its states</source>
        <translation>die Übergänge führen zur Kapazität %1, die keiner der Zustände ist</translation>
    </message>
    <message>
        <source>Shared risk %1</source>
        <translation>Gemeinsames Risiko %1</translation>
    </message>
    <message>
        <source>%1 has no repair time.</source>
        <translation>%1 hat keine Reparaturdauer.</translation>
    </message>
    <message>
        <source>%1 has no repair time. (Others with none: %2.)</source>
        <translation>%1 hat keine Reparaturdauer. (Weitere ohne: %2.)</translation>
    </message>
    <message>
        <source>%1 How often the network fails follows from how long repairs take.</source>
        <translation>%1 Wie oft das Netz ausfällt, ergibt sich aus der Dauer der Reparaturen.</translation>
    </message>
    <message>
        <source>%1: some of its states fall together when they are rounded. Use a finer step.</source>
        <translation>%1: Einige Zustände fallen beim Runden zusammen. Wählen Sie einen feineren Schritt.</translation>
    </message>
    <message>
        <source>Not one year could be simulated within the time limit.</source>
        <translation>Innerhalb des Zeitlimits ließ sich kein einziges Jahr simulieren.</translation>
    </message>
    <message>
        <source>years</source>
        <translation>Jahre</translation>
    </message>
    <message>
        <source>The simulation stopped after %1 of the %2 years asked for.</source>
        <translation>Die Simulation endete nach %1 der %2 verlangten Jahre.</translation>
    </message>
    <message>
        <source>%1 A simulation needs one for all that can fail.</source>
        <translation>%1 Eine Simulation braucht eine für alles, was ausfallen kann.</translation>
    </message>
    <message>
        <source>sums of supply</source>
        <translation>Angebotssummen</translation>
    </message>
    <message>
        <source>Profiles and stores cannot be used in %1.</source>
        <translation>Profile und Speicher sind nicht möglich für %1.</translation>
    </message>
    <message>
        <source>The sink has no demand. Give it one.</source>
        <translation>Die Senke hat keinen Bedarf. Geben Sie ihr einen.</translation>
    </message>
    <message>
        <source>The demands times their profiles are too large to add up.</source>
        <translation>Die Bedarfe mal ihre Profile sind zu groß, um sie zu addieren.</translation>
    </message>
    <message>
        <source>amounts or factors</source>
        <translation>amounts oder factors</translation>
    </message>
    <message>
        <source>arcs, nodes, supplies, demands or traffic before the full stop</source>
        <translation>arcs, nodes, supplies, demands oder traffic vor dem Punkt</translation>
    </message>
    <message>
        <source>The file&apos;s traffic was set aside for the sinks on the command line.</source>
        <translation>Der Verkehr der Datei wurde zugunsten der Senken aus der Befehlszeile beiseitegelassen.</translation>
    </message>
    <message>
        <source>Traffic needs two different nodes.</source>
        <translation>Verkehr braucht zwei verschiedene Knoten.</translation>
    </message>
    <message>
        <source>This pair has several entries. Change them in the list.</source>
        <translation>Dieses Paar hat mehrere Einträge. Ändern Sie sie in der Liste.</translation>
    </message>
    <message>
        <source>The file holds no traffic.</source>
        <translation>Die Datei enthält keinen Verkehr.</translation>
    </message>
    <message>
        <source>The trips in %1 were not read (--traffic FILE reads them).</source>
        <translation>Die Fahrten in %1 wurden nicht gelesen (--traffic FILE liest sie).</translation>
    </message>
    <message>
        <source>Undirected arcs were given their whole capacity each way, as asked.</source>
        <translation>Ungerichtete Kanten erhielten wie gewünscht ihre volle Kapazität in jeder Richtung.</translation>
    </message>
    <message>
        <source>The traffic between pairs of nodes was not read, since the network has sinks (--traffic FILE reads it).</source>
        <translation>Der Verkehr zwischen Knotenpaaren wurde nicht gelesen, da das Netz Senken hat (--traffic FILE liest ihn).</translation>
    </message>
    <message>
        <source>Traffic must be a square matrix, or a list with the headings from, to and demand. Choose the column for “%1” (--column traffic.%2=NAME).</source>
        <translation>Verkehr muss eine quadratische Matrix oder eine Liste mit den Überschriften from, to und demand sein. Wählen Sie die Spalte für „%1“ (--column traffic.%2=NAME).</translation>
    </message>
    <message>
        <source>Traffic needs a finite demand of 0 or more.</source>
        <translation>Verkehr braucht einen endlichen Bedarf von 0 oder mehr.</translation>
    </message>
    <message>
        <source>Traffic from these nodes to themselves needs no arc, and was left out: %1.</source>
        <translation>Verkehr von diesen Knoten zu sich selbst braucht keine Kante und wurde ausgelassen: %1.</translation>
    </message>
    <message>
        <source>These entries of the traffic repeat, and all were kept: %1.</source>
        <translation>Diese Verkehrseinträge wiederholen sich und wurden alle behalten: %1.</translation>
    </message>
    <message>
        <source>Entries of the traffic that are 0 (%1 of them) were left out.</source>
        <translation>Verkehrseinträge, die 0 sind (%1 Stück), wurden ausgelassen.</translation>
    </message>
    <message>
        <source>The traffic between pairs of nodes (%1 entries) is what is asked of the network. Routers&apos; shortest paths could be used for it (--routing shortest).</source>
        <translation>Vom Netz wird der Verkehr zwischen Knotenpaaren (%1 Einträge) verlangt. Dafür könnten die kürzesten Wege von Routern verwendet werden (--routing shortest).</translation>
    </message>
    <message>
        <source>Longest path</source>
        <translation>Längster Weg</translation>
    </message>
    <message>
        <source>Read, of the traffic: %1.</source>
        <translation>Vom Verkehr gelesen: %1.</translation>
    </message>
    <message>
        <source>Not read, of the traffic: %1.</source>
        <translation>Vom Verkehr nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>“%1” stands under no destination.</source>
        <translation>„%1“ steht unter keinem Ziel.</translation>
    </message>
    <message>
        <source>%1 was read as a matrix of traffic from the node of each row to that of each column, without any totals.</source>
        <translation>%1 wurde als Verkehrsmatrix vom Knoten jeder Zeile zu dem jeder Spalte gelesen, ohne Summen.</translation>
    </message>
    <message>
        <source>First select from 2 to %1 nodes in the drawing.</source>
        <translation>Wählen Sie zuerst 2 bis %1 Knoten in der Zeichnung aus.</translation>
    </message>
    <message>
        <source>Traffic and a budget cannot be combined with commodities or a system given by its vectors.</source>
        <translation>Verkehr und Budget lassen sich nicht mit Gütern oder einem durch Vektoren gegebenen System verbinden.</translation>
    </message>
    <message>
        <source>Duplex</source>
        <translation>Duplex</translation>
    </message>
    <message>
        <source>Each direction has the whole capacity, and both fail together</source>
        <translation>Jede Richtung hat die volle Kapazität, und beide fallen gemeinsam aus</translation>
    </message>
    <message>
        <source>In the unit of the arcs&apos; lengths. Without any, each arc counts as 1.</source>
        <translation>In der Einheit der Kantenlängen. Ohne Längen zählt jede Kante 1.</translation>
    </message>
    <message>
        <source>Budget for the flow</source>
        <translation>Budget für den Fluss</translation>
    </message>
    <message>
        <source>The most that it may cost</source>
        <translation>Was er höchstens kosten darf</translation>
    </message>
    <message>
        <source>The budget must be a finite number of 0 or more.</source>
        <translation>Das Budget muss eine endliche Zahl von 0 oder mehr sein.</translation>
    </message>
    <message>
        <source>Traffic %1: %2.</source>
        <translation>Verkehr %1: %2.</translation>
    </message>
    <message>
        <source>it starts and ends at the same node</source>
        <translation>er beginnt und endet am selben Knoten</translation>
    </message>
    <message>
        <source>its longest path must be 0 or more</source>
        <translation>sein längster Weg muss 0 oder mehr sein</translation>
    </message>
    <message>
        <source>stores cannot be combined with traffic</source>
        <translation>Speicher lassen sich nicht mit Verkehr verbinden</translation>
    </message>
    <message>
        <source>The linear programme of one state could not be solved, so there is no answer. Capacities, reactances or costs that differ by many powers of ten can cause this.</source>
        <translation>Das lineare Programm eines Zustands ließ sich nicht lösen, daher gibt es keine Antwort. Ursache können Kapazitäten, Reaktanzen oder Kosten sein, die sich um viele Zehnerpotenzen unterscheiden.</translation>
    </message>
    <message>
        <source>DC power flow needs reactances, and no arc has a reactance. Give the lines theirs, or choose another routing.</source>
        <translation>Der DC-Lastfluss braucht Reaktanzen, doch keine Kante hat eine. Geben Sie sie an oder wählen Sie eine andere Wegewahl.</translation>
    </message>
    <message>
        <source>Arcs with no reactance (%1 of them) count as controllable, as HVDC links are.</source>
        <translation>Kanten ohne Reaktanz (%1 Stück) gelten wie HGÜ-Verbindungen als steuerbar.</translation>
    </message>
    <message>
        <source>DC power flow cannot carry traffic between pairs of nodes. Remove it, or choose another routing.</source>
        <translation>Der DC-Lastfluss kann keinen Verkehr zwischen Knotenpaaren tragen. Entfernen Sie ihn oder wählen Sie eine andere Wegewahl.</translation>
    </message>
    <message>
        <source>This routing takes no account of the budget.</source>
        <translation>Diese Wegewahl berücksichtigt das Budget nicht.</translation>
    </message>
    <message>
        <source>its reactance is 0. Give it a small one, or none if its flow can be controlled</source>
        <translation>ihre Reaktanz ist 0. Geben Sie eine kleine an, oder keine, wenn ihr Fluss steuerbar ist</translation>
    </message>
    <message>
        <source>DC power flow</source>
        <translation>DC-Lastfluss</translation>
    </message>
    <message>
        <source>Power divides among the lines by their reactances. Sources are redispatched freely, and as little load is shed as can be. Losses, voltages, stability and switching are not modelled.</source>
        <translation>Die Leistung verteilt sich nach den Reaktanzen auf die Leitungen. Quellen werden frei umdisponiert, und es wird so wenig Last wie möglich abgeworfen. Verluste, Spannungen, Stabilität und Schalthandlungen sind nicht abgebildet.</translation>
    </message>
    <message>
        <source>A sink has no demand of its own, outside the scenarios.</source>
        <translation>Eine Senke hat außerhalb der Szenarien keinen eigenen Bedarf.</translation>
    </message>
    <message>
        <source>These figures are for a maximum flow. The arcs have reactances, so DC power flow could be used (--routing dc).</source>
        <translation>Diese Werte gelten für einen maximalen Fluss. Die Kanten haben Reaktanzen, daher wäre ein DC-Lastfluss möglich (--routing dc).</translation>
    </message>
    <message>
        <source>Any route that has room</source>
        <translation>Jedem Weg, der Platz hat</translation>
    </message>
    <message>
        <source>demands that are amounts of flow</source>
        <translation>Bedarfe, die Flussmengen sind</translation>
    </message>
    <message>
        <source>Shortest paths need traffic between pairs of nodes, and the network has no traffic. Add some, or choose another routing.</source>
        <translation>Kürzeste Wege brauchen Verkehr zwischen Knotenpaaren, und das Netz hat keinen. Fügen Sie welchen hinzu oder wählen Sie eine andere Wegewahl.</translation>
    </message>
    <message>
        <source>Shortest paths carry only traffic between pairs of nodes. Remove the sinks, or choose another routing.</source>
        <translation>Kürzeste Wege tragen nur Verkehr zwischen Knotenpaaren. Entfernen Sie die Senken oder wählen Sie eine andere Wegewahl.</translation>
    </message>
    <message>
        <source>its length is 0, so shortest paths could go round in circles</source>
        <translation>ihre Länge ist 0, sodass kürzeste Wege im Kreis laufen könnten</translation>
    </message>
    <message>
        <source>routing on shortest paths</source>
        <translation>die Wegewahl über kürzeste Wege</translation>
    </message>
    <message>
        <source>Traffic follows the shortest paths that are in service, split equally at each node, whatever their load. All that crosses an overloaded link counts as lost.</source>
        <translation>Der Verkehr folgt unabhängig von der Last den kürzesten Wegen, die in Betrieb sind, und teilt sich an jedem Knoten gleichmäßig. Was eine überlastete Verbindung kreuzt, gilt als verloren.</translation>
    </message>
    <message>
        <source>Shortest paths (ECMP)</source>
        <translation>Kürzesten Wegen (ECMP)</translation>
    </message>
    <message>
        <source>The budget limits nothing, since no arc has a cost.</source>
        <translation>Das Budget begrenzt nichts, da keine Kante Kosten hat.</translation>
    </message>
    <message>
        <source>The traffic and the sinks&apos; demands must all be met at once. Remove one of them to ask for the other alone.</source>
        <translation>Der Verkehr und die Bedarfe der Senken müssen alle zugleich gedeckt werden. Entfernen Sie eines davon, um nur nach dem anderen zu fragen.</translation>
    </message>
    <message>
        <source>a network with traffic</source>
        <translation>ein Netz mit Verkehr</translation>
    </message>
    <message>
        <source>After any failure the traffic is split over the best paths at once, as a central planner would. Protocols, reserved tunnels and delays are not modelled.</source>
        <translation>Nach jedem Ausfall wird der Verkehr sofort auf die besten Wege verteilt, wie es eine zentrale Planung täte. Protokolle, reservierte Tunnel und Verzögerungen sind nicht abgebildet.</translation>
    </message>
    <message>
        <source>a flow with a budget</source>
        <translation>einen Fluss mit Budget</translation>
    </message>
    <message>
        <source>Flow takes any routes that have room, as long as its amounts times the arcs&apos; costs stay within the budget.</source>
        <translation>Der Fluss nimmt alle Wege, die Platz haben, solange seine Mengen mal den Kosten der Kanten im Budget bleiben.</translation>
    </message>
    <message>
        <source>Under this rule a further outage can help, so a failure may not last if more fails. Each probability is that of just these states.</source>
        <translation>Unter dieser Regel kann ein weiterer Ausfall helfen, sodass ein Versagen bei weiteren Ausfällen enden kann. Jede Wahrscheinlichkeit gilt für genau diese Zustände.</translation>
    </message>
    <message>
        <source>There is no component or shared risk &quot;%1&quot;.</source>
        <translation>Es gibt keine Komponente und kein gemeinsames Risiko „%1“.</translation>
    </message>
    <message>
        <source>These flows follow the rule. Where it leaves a choice of routes or outputs, they are one of the ways that serve most.</source>
        <translation>Diese Flüsse folgen der Regel. Wo sie Wege oder Einspeisungen offenlässt, sind sie eine der Möglichkeiten, die am meisten decken.</translation>
    </message>
    <message>
        <source>Flow as a share of capacity</source>
        <translation>Fluss als Anteil der Kapazität</translation>
    </message>
    <message>
        <source>Flow carried</source>
        <translation>Getragener Fluss</translation>
    </message>
    <message>
        <source>Only %1 of the demand of %2 is served.</source>
        <translation>Vom Bedarf von %2 werden nur %1 gedeckt.</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Außer Betrieb</translation>
    </message>
    <message>
        <source>Under this rule an outage can help. Components whose outage makes the network more reliable, and whose figures are negative: %1.</source>
        <translation>Unter dieser Regel kann ein Ausfall helfen. Komponenten, deren Ausfall das Netz zuverlässiger macht und deren Werte negativ sind: %1.</translation>
    </message>
    <message>
        <source>Outages that help</source>
        <translation>Ausfälle, die helfen</translation>
    </message>
    <message>
        <source>Gain if always out</source>
        <translation>Gewinn bei dauerhaftem Ausfall</translation>
    </message>
    <message>
        <source>Under this rule an outage can help. Pairs that meet the demand although one of the two misses it alone: %1.</source>
        <translation>Unter dieser Regel kann ein Ausfall helfen. Paare, die den Bedarf decken, obwohl einer der beiden ihn allein verfehlt: %1.</translation>
    </message>
    <message>
        <source>With one of these out of service, the demand is met</source>
        <translation>Ist eines davon außer Betrieb, wird der Bedarf gedeckt</translation>
    </message>
    <message>
        <source>Even the intact network misses the demand.</source>
        <translation>Schon das intakte Netz verfehlt den Bedarf.</translation>
    </message>
    <message>
        <source>This network follows no rule beyond its capacities, so its figure is that of a maximum flow already.</source>
        <translation>Dieses Netz folgt keiner Regel außer seinen Kapazitäten; sein Wert ist also schon der eines maximalen Flusses.</translation>
    </message>
    <message>
        <source>Under the rule</source>
        <translation>Unter der Regel</translation>
    </message>
    <message>
        <source>With the best routes</source>
        <translation>Mit den besten Wegen</translation>
    </message>
    <message>
        <source>As a maximum flow</source>
        <translation>Als maximaler Fluss</translation>
    </message>
    <message>
        <source>As a maximum flow, for the worst pair by itself</source>
        <translation>Als maximaler Fluss, für das schlechteste Paar allein</translation>
    </message>
    <message>
        <source>A maximum flow is the best that any rule could do. The gap to it is what the physics, the routing or the competition costs.</source>
        <translation>Ein maximaler Fluss ist das Beste, was eine Regel erreichen könnte. Der Abstand dazu ist der Preis der Physik, der Wegewahl oder der Konkurrenz.</translation>
    </message>
    <message>
        <source>What the rule costs</source>
        <translation>Was die Regel kostet</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>The network has no traffic between pairs of nodes. Add some, or import it (--traffic FILE).</source>
        <translation>Das Netz hat keinen Verkehr zwischen Knotenpaaren. Fügen Sie welchen hinzu oder importieren Sie ihn (--traffic FILE).</translation>
    </message>
    <message>
        <source>All traffic</source>
        <translation>Gesamter Verkehr</translation>
    </message>
    <message>
        <source>Carried on average</source>
        <translation>Im Mittel getragen</translation>
    </message>
    <message>
        <source>Lost on average</source>
        <translation>Im Mittel verloren</translation>
    </message>
    <message>
        <source>Each entry, among all the others</source>
        <translation>Jeder Eintrag, unter allen anderen</translation>
    </message>
    <message>
        <source>Each entry, if it alone had to be carried</source>
        <translation>Jeder Eintrag, wenn nur er zu tragen wäre</translation>
    </message>
    <message>
        <source>%1: the %2 at most risk, of %3</source>
        <translation>%1: die %2 am stärksten gefährdeten von %3</translation>
    </message>
    <message>
        <source>Availability of the traffic</source>
        <translation>Verfügbarkeit des Verkehrs</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 at %2° S</source>
        <translation>%1 bei %2° S</translation>
    </message>
    <message>
        <source>%1 at %2° N</source>
        <translation>%1 bei %2° N</translation>
    </message>
    <message>
        <source>hazard area</source>
        <translation>Gefahrengebiet</translation>
    </message>
    <message>
        <source>--hazard-probability and --hazard-hours need --hazard.</source>
        <translation>--hazard-probability und --hazard-hours brauchen --hazard.</translation>
    </message>
    <message>
        <source>“%1” is left out, since the network lacks the data for it.</source>
        <translation>„%1“ entfällt, da dem Netz die Daten dafür fehlen.</translation>
    </message>
    <message>
        <source>near miss</source>
        <translation>knapp verfehlt</translation>
    </message>
    <message>
        <source>end on the middle of a line</source>
        <translation>Ende mitten auf einer Linie</translation>
    </message>
    <message>
        <source>ends of one name lie apart</source>
        <translation>gleichnamige Enden liegen auseinander</translation>
    </message>
    <message>
        <source>separate part</source>
        <translation>getrennter Teil</translation>
    </message>
    <message>
        <source>The area touches nothing. Drag all the way round some arcs.</source>
        <translation>Das Gebiet berührt nichts. Ziehen Sie ganz um einige Kanten herum.</translation>
    </message>
    <message>
        <source>A velocity, tanks and closed links are choices for EPANET files alone.</source>
        <translation>Geschwindigkeit, Behälter und geschlossene Leitungen lassen sich nur bei EPANET-Dateien wählen.</translation>
    </message>
    <message>
        <source>A tolerance and layers are choices for the lines of a GIS file alone.</source>
        <translation>Toleranz und Ebenen lassen sich nur für die Linien einer GIS-Datei wählen.</translation>
    </message>
    <message>
        <source>Hazard areas must be polygons in GeoJSON, a shapefile or the like.</source>
        <translation>Gefahrengebiete müssen Polygone in GeoJSON, einem Shapefile oder Ähnlichem sein.</translation>
    </message>
    <message>
        <source>They are metres on a plane</source>
        <translation>Es sind Meter in einer Ebene</translation>
    </message>
    <message>
        <source>They are feet on a plane</source>
        <translation>Es sind Fuß in einer Ebene</translation>
    </message>
    <message>
        <source>They are longitude and latitude</source>
        <translation>Es sind Länge und Breite</translation>
    </message>
    <message>
        <source>%1 Name the coordinate system by its code, such as EPSG:25832, or as “metres” or “feet” (--crs NAME).</source>
        <translation>%1 Nennen Sie das Koordinatensystem mit seinem Code, etwa EPSG:25832, oder als „metres“ oder „feet“ (--crs NAME).</translation>
    </message>
    <message>
        <source>The axes look swapped: (%1, %2) fits the coordinate system only with north first. Swap them back (--swap-axes).</source>
        <translation>Die Achsen scheinen vertauscht: (%1, %2) passt nur mit Nord zuerst zum Koordinatensystem. Tauschen Sie sie zurück (--swap-axes).</translation>
    </message>
    <message>
        <source>Swap the axes</source>
        <translation>Achsen tauschen</translation>
    </message>
    <message>
        <source>(%1, %2) is no longitude and latitude.</source>
        <translation>(%1, %2) ist keine Länge und Breite.</translation>
    </message>
    <message>
        <source>%1 lies outside the area that its coordinate system is meant for, so lengths may be wrong.</source>
        <translation>%1 liegt außerhalb des Gebiets, für das sein Koordinatensystem gedacht ist; die Längen können falsch sein.</translation>
    </message>
    <message>
        <source>The coordinates of %1 look like degrees, but its coordinate system is a projected one.</source>
        <translation>Die Koordinaten von %1 sehen wie Grad aus, doch das Koordinatensystem ist projiziert.</translation>
    </message>
    <message>
        <source>(%1, %2) has no place in the coordinate system “%3”.</source>
        <translation>(%1, %2) hat im Koordinatensystem „%3“ keinen Ort.</translation>
    </message>
    <message>
        <source>(%1, %2) is no place on any map.</source>
        <translation>(%1, %2) ist kein Ort auf irgendeiner Karte.</translation>
    </message>
    <message>
        <source>The axes were swapped, as asked.</source>
        <translation>Die Achsen wurden wie gewünscht getauscht.</translation>
    </message>
    <message>
        <source>Its coordinate system is unknown, since it has no .prj file.</source>
        <translation>Das Koordinatensystem ist unbekannt, da die .prj-Datei fehlt.</translation>
    </message>
    <message>
        <source>Coordinates were taken to be on a plane, in units of %1 m.</source>
        <translation>Die Koordinaten wurden als eben angenommen, in Einheiten von %1 m.</translation>
    </message>
    <message>
        <source>The coordinate system “%1” is unknown.</source>
        <translation>Das Koordinatensystem „%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>%1 is in the coordinate system “%2”.</source>
        <translation>%1 liegt im Koordinatensystem „%2“.</translation>
    </message>
    <message>
        <source>Maps need the library PROJ. Install Debian&apos;s package libproj%1.</source>
        <translation>Karten brauchen die Bibliothek PROJ. Installieren Sie das Debian-Paket libproj%1.</translation>
    </message>
    <message>
        <source>The workbook or zip file is damaged or cut short.</source>
        <translation>Die Arbeitsmappe oder ZIP-Datei ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>Unpacked, the file is larger than the limit of %1 MiB.</source>
        <translation>Entpackt ist die Datei größer als die Grenze von %1 MiB.</translation>
    </message>
    <message>
        <source>Demands were multiplied by %1, as the file says.</source>
        <translation>Die Bedarfe wurden laut Datei mit %1 multipliziert.</translation>
    </message>
    <message>
        <source>Patterns became profiles of %1 steps. Only the studies over a year follow them; the others take the base demands.</source>
        <translation>Die Ganglinien wurden zu Profilen mit %1 Schritten. Nur die Jahresstudien folgen ihnen; die übrigen nehmen die Grundbedarfe.</translation>
    </message>
    <message>
        <source>The patterns do not repeat together, so the profiles end before they do.</source>
        <translation>Die Ganglinien wiederholen sich nicht gemeinsam, daher enden die Profile vorher.</translation>
    </message>
    <message>
        <source>There is no pattern “%1”.</source>
        <translation>Es gibt keine Ganglinie „%1“.</translation>
    </message>
    <message>
        <source>The pattern “%1” has a negative factor, which would turn a demand into a supply. Give the two as demands of their own.</source>
        <translation>Die Ganglinie „%1“ hat einen negativen Faktor, der aus einem Bedarf eine Einspeisung machen würde. Geben Sie beide als eigene Bedarfe an.</translation>
    </message>
    <message>
        <source>These patterns are far above 1, so the base demands understate what is needed: %1.</source>
        <translation>Diese Ganglinien liegen weit über 1, sodass die Grundbedarfe zu niedrig sind: %1.</translation>
    </message>
    <message>
        <source>%1 has no [END], so it may have been cut short.</source>
        <translation>%1 hat kein [END] und ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>This line is in no section.</source>
        <translation>Diese Zeile steht in keinem Abschnitt.</translation>
    </message>
    <message>
        <source>These sections were not read: %1.</source>
        <translation>Diese Abschnitte wurden nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>These sections were not read, and may add demands or links: %1.</source>
        <translation>Diese Abschnitte wurden nicht gelesen und können Bedarfe oder Leitungen hinzufügen: %1.</translation>
    </message>
    <message>
        <source>There is no pipe, pump or valve “%1”.</source>
        <translation>Es gibt kein Rohr, keine Pumpe und kein Ventil „%1“.</translation>
    </message>
    <message>
        <source>“%1” must be one of %2.</source>
        <translation>„%1“ muss eines von %2 sein.</translation>
    </message>
    <message>
        <source>There is no junction “%1”.</source>
        <translation>Es gibt keinen Knotenpunkt „%1“.</translation>
    </message>
    <message>
        <source>The map or the tags name these, which the network lacks: %1.</source>
        <translation>Die Karte oder die Tags nennen diese, die dem Netz fehlen: %1.</translation>
    </message>
    <message>
        <source>The tags of nodes were not read.</source>
        <translation>Die Tags der Knoten wurden nicht gelesen.</translation>
    </message>
    <message>
        <source>The coordinates are on a plane, in units of %1 m (--crs NAME puts them on the earth).</source>
        <translation>Die Koordinaten liegen in einer Ebene, in Einheiten von %1 m (--crs NAME verortet sie auf der Erde).</translation>
    </message>
    <message>
        <source>Tanks count as sources that never run dry (--tanks junctions changes this).</source>
        <translation>Behälter gelten als Quellen, die nie leerlaufen (--tanks junctions ändert das).</translation>
    </message>
    <message>
        <source>Tanks do not count as sources: they only pass water on.</source>
        <translation>Behälter gelten nicht als Quellen: Sie leiten Wasser nur weiter.</translation>
    </message>
    <message>
        <source>These start closed and stay so, although a control may open them (--all-open opens all links): %1.</source>
        <translation>Diese beginnen geschlossen und bleiben es, obwohl eine Steuerung sie öffnen kann (--all-open öffnet alle Leitungen): %1.</translation>
    </message>
    <message>
        <source>Controls are not followed, so these are always open: %1.</source>
        <translation>Steuerungen werden nicht befolgt, daher sind diese stets offen: %1.</translation>
    </message>
    <message>
        <source>These valves let through at most their setting, and nothing backwards: %1.</source>
        <translation>Diese Ventile lassen höchstens ihren Sollwert durch und nichts zurück: %1.</translation>
    </message>
    <message>
        <source>Pipes and valves were rated by their diameters at %1 m/s. Pumps are ample.</source>
        <translation>Rohre und Ventile wurden nach ihrem Durchmesser bei %1 m/s bemessen. Pumpen reichen stets aus.</translation>
    </message>
    <message>
        <source>Pipes and pumps were taken to be ample (--velocity rates pipes by their diameters).</source>
        <translation>Rohre und Pumpen wurden als ausreichend angenommen (--velocity bemisst Rohre nach ihrem Durchmesser).</translation>
    </message>
    <message>
        <source>All links were opened, as asked.</source>
        <translation>Alle Leitungen wurden wie gewünscht geöffnet.</translation>
    </message>
    <message>
        <source>Lengths were converted to km. Diameters are in mm.</source>
        <translation>Die Längen wurden in km umgerechnet. Durchmesser sind in mm.</translation>
    </message>
    <message>
        <source>Lengths were converted to km. Diameters are in inches.</source>
        <translation>Die Längen wurden in km umgerechnet. Durchmesser sind in Zoll.</translation>
    </message>
    <message>
        <source>Pressures are not modelled: a customer counts as supplied if water can reach it.</source>
        <translation>Drücke sind nicht abgebildet: Ein Kunde gilt als versorgt, wenn Wasser ihn erreichen kann.</translation>
    </message>
    <message>
        <source>The lines overlap too much for all near misses to be found.</source>
        <translation>Die Linien überlagern sich zu stark, um alle knappen Verfehlungen zu finden.</translation>
    </message>
    <message>
        <source>These nodes lie on another one, and were kept apart by their names: %1.</source>
        <translation>Diese Knoten liegen auf einem anderen und blieben wegen ihrer Namen getrennt: %1.</translation>
    </message>
    <message>
        <source>These ends miss another line by up to %1 m, and were not joined to it (--tolerance joins ends that are near): %2.</source>
        <translation>Diese Enden verfehlen eine andere Linie um bis zu %1 m und wurden nicht mit ihr verbunden (--tolerance verbindet nahe Enden): %2.</translation>
    </message>
    <message>
        <source>These ends touch the middle of a line, and were not joined to it. Split the line there if they meet: %1.</source>
        <translation>Diese Enden berühren die Mitte einer Linie und wurden nicht mit ihr verbunden. Teilen Sie die Linie dort, falls sie sich treffen: %1.</translation>
    </message>
    <message>
        <source>These ends were joined by their names, although they lie up to %1 m apart: %2.</source>
        <translation>Diese Enden wurden nach ihren Namen verbunden, obwohl sie bis zu %1 m auseinanderliegen: %2.</translation>
    </message>
    <message>
        <source>The network falls into %1 separate parts. These nodes are not in the largest: %2.</source>
        <translation>Das Netz zerfällt in %1 getrennte Teile. Diese Knoten liegen nicht im größten: %2.</translation>
    </message>
    <message>
        <source>GDAL did not finish with it in time.</source>
        <translation>GDAL wurde damit nicht rechtzeitig fertig.</translation>
    </message>
    <message>
        <source>GDAL could not read it: %1</source>
        <translation>GDAL konnte sie nicht lesen: %1</translation>
    </message>
    <message>
        <source>This is the %1 format, which is read through GDAL&apos;s ogr2ogr. Install it (Debian&apos;s package gdal-bin), or save the layers as GeoJSON or shapefiles.</source>
        <translation>Dies ist das Format %1, das über ogr2ogr von GDAL gelesen wird. Installieren Sie es (Debian-Paket gdal-bin), oder speichern Sie die Ebenen als GeoJSON oder Shapefiles.</translation>
    </message>
    <message>
        <source>%1, through GDAL</source>
        <translation>%1, über GDAL</translation>
    </message>
    <message>
        <source>The file ends too early. It may have been cut short.</source>
        <translation>Die Datei endet zu früh. Sie ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Dies ist kein gültiges JSON: %1.</translation>
    </message>
    <message>
        <source>A feature in braces is needed here.</source>
        <translation>Hier wird ein Objekt in geschweiften Klammern gebraucht.</translation>
    </message>
    <message>
        <source>Its coordinates are not lists of numbers.</source>
        <translation>Seine Koordinaten sind keine Listen von Zahlen.</translation>
    </message>
    <message>
        <source>“%1” is no kind of geometry in GeoJSON.</source>
        <translation>„%1“ ist keine Geometrieart von GeoJSON.</translation>
    </message>
    <message>
        <source>It mixes points, lines or polygons in one feature.</source>
        <translation>Es mischt Punkte, Linien oder Polygone in einem Objekt.</translation>
    </message>
    <message>
        <source>A line needs two points or more.</source>
        <translation>Eine Linie braucht mindestens zwei Punkte.</translation>
    </message>
    <message>
        <source>It holds several collections, one after another. Save each as a file of its own.</source>
        <translation>Sie enthält mehrere Sammlungen nacheinander. Speichern Sie jede als eigene Datei.</translation>
    </message>
    <message>
        <source>The network has no longitudes and latitudes, so the map is on a plane of its own. To lay it over others, import it with its coordinate system (--crs NAME).</source>
        <translation>Das Netz hat keine Längen- und Breitengrade, daher liegt die Karte in einer eigenen Ebene. Um sie über andere zu legen, importieren Sie es mit seinem Koordinatensystem (--crs NAME).</translation>
    </message>
    <message>
        <source>Nodes with no location (%1 of them), and their arcs, are in the map&apos;s table but are not drawn.</source>
        <translation>Knoten ohne Ort (%1 Stück) und ihre Kanten stehen in der Tabelle der Karte, werden aber nicht gezeichnet.</translation>
    </message>
    <message>
        <source>The area has no attribute “probability”. Give one for all (--hazard-probability P).</source>
        <translation>Das Gebiet hat kein Attribut „probability“. Geben Sie eines für alle an (--hazard-probability P).</translation>
    </message>
    <message>
        <source>The network has no locations to lay these areas over.</source>
        <translation>Das Netz hat keine Orte, über die sich diese Gebiete legen ließen.</translation>
    </message>
    <message>
        <source>The areas of %1 were taken to be in the network&apos;s own coordinates.</source>
        <translation>Die Gebiete von %1 wurden in den Koordinaten des Netzes angenommen.</translation>
    </message>
    <message>
        <source>It is on a local plane, and the network is not. Name its coordinate system (--crs NAME).</source>
        <translation>Sie liegt in einer lokalen Ebene, das Netz aber nicht. Nennen Sie ihr Koordinatensystem (--crs NAME).</translation>
    </message>
    <message>
        <source>These features of %1 are no polygons, and were not read: %2.</source>
        <translation>Diese Objekte von %1 sind keine Polygone und wurden nicht gelesen: %2.</translation>
    </message>
    <message>
        <source>These hazard areas touch nothing, and were left out: %1.</source>
        <translation>Diese Gefahrengebiete berühren nichts und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>These hazard areas became shared risks of all that they touch: %1.</source>
        <translation>Diese Gefahrengebiete wurden zu gemeinsamen Risiken für alles, was sie berühren: %1.</translation>
    </message>
    <message>
        <source>It has no polygons.</source>
        <translation>Sie hat keine Polygone.</translation>
    </message>
    <message>
        <source>Some nodes have no location (%1 of them), so a hazard area may miss them and their arcs.</source>
        <translation>Einige Knoten haben keinen Ort (%1 Stück), sodass ein Gefahrengebiet sie und ihre Kanten verfehlen kann.</translation>
    </message>
    <message>
        <source>Of %1 only the points were read, and not these features: %2.</source>
        <translation>Von %1 wurden nur die Punkte gelesen, nicht diese Objekte: %2.</translation>
    </message>
    <message>
        <source>These features of %1 are polygons, and were not read (--hazard FILE makes them hazard areas): %2.</source>
        <translation>Diese Objekte von %1 sind Polygone und wurden nicht gelesen (--hazard FILE macht sie zu Gefahrengebieten): %2.</translation>
    </message>
    <message>
        <source>These features of %1 are several points, and were put at the first: %2.</source>
        <translation>Diese Objekte von %1 bestehen aus mehreren Punkten und wurden an den ersten gesetzt: %2.</translation>
    </message>
    <message>
        <source>It cannot be laid over %1, since one of them is on a local plane. Name one coordinate system for both (--crs NAME).</source>
        <translation>Sie lässt sich nicht über %1 legen, da eine von beiden in einer lokalen Ebene liegt. Nennen Sie ein Koordinatensystem für beide (--crs NAME).</translation>
    </message>
    <message>
        <source>These layers were read together (--layer NAME chooses among them): %1.</source>
        <translation>Diese Ebenen wurden zusammen gelesen (--layer NAME wählt unter ihnen): %1.</translation>
    </message>
    <message>
        <source>It has no lines or points. Polygons make no network, but can be hazard areas (--hazard FILE).</source>
        <translation>Sie hat weder Linien noch Punkte. Polygone ergeben kein Netz, können aber Gefahrengebiete sein (--hazard FILE).</translation>
    </message>
    <message>
        <source>There are only points. For a network, open the layer of lines and give this one as its nodes.</source>
        <translation>Es gibt nur Punkte. Öffnen Sie für ein Netz die Ebene der Linien und geben Sie diese als seine Knoten an.</translation>
    </message>
    <message>
        <source>These features have neither a line nor named ends, and were left out: %1.</source>
        <translation>Diese Objekte haben weder eine Linie noch benannte Enden und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Lines were joined by the names of their ends (--by-position changes this).</source>
        <translation>Die Linien wurden nach den Namen ihrer Enden verbunden (--by-position ändert das).</translation>
    </message>
    <message>
        <source>Lines were joined where their ends lie within %1 m of each other (--tolerance changes this).</source>
        <translation>Die Linien wurden verbunden, wo ihre Enden höchstens %1 m auseinanderliegen (--tolerance ändert das).</translation>
    </message>
    <message>
        <source>These points have the name of an earlier one, and were named afresh: %1.</source>
        <translation>Diese Punkte heißen wie ein früherer und wurden neu benannt: %1.</translation>
    </message>
    <message>
        <source>Lengths were measured along the lines, in km (--column length=NAME reads them instead).</source>
        <translation>Die Längen wurden entlang der Linien in km gemessen (--column length=NAME liest sie stattdessen).</translation>
    </message>
    <message>
        <source>These ends have no point, and became plain nodes: %1.</source>
        <translation>Diese Enden haben keinen Punkt und wurden zu einfachen Knoten: %1.</translation>
    </message>
    <message>
        <source>The points of %1 went to the nodes that they name.</source>
        <translation>Die Punkte von %1 kamen an die Knoten, die sie nennen.</translation>
    </message>
    <message>
        <source>The points of %1 went to the nearest ends of lines.</source>
        <translation>Die Punkte von %1 kamen an die nächsten Linienenden.</translation>
    </message>
    <message>
        <source>No line ends within %1 m of this point. Move it, or raise the tolerance (--tolerance METRES).</source>
        <translation>Keine Linie endet im Umkreis von %1 m um diesen Punkt. Verschieben Sie ihn oder erhöhen Sie die Toleranz (--tolerance METRES).</translation>
    </message>
    <message>
        <source>The file holds no layer of a map.</source>
        <translation>Die Datei enthält keine Kartenebene.</translation>
    </message>
    <message>
        <source>There is no layer “%1”. There are: %2.</source>
        <translation>Es gibt keine Ebene „%1“. Es gibt: %2.</translation>
    </message>
    <message>
        <source>It has more layers than the limit of %1. Choose some (--layer NAME).</source>
        <translation>Sie hat mehr Ebenen als die Grenze von %1. Wählen Sie einige (--layer NAME).</translation>
    </message>
    <message>
        <source>A shapefile needs its side files beside it, and %1 is missing.</source>
        <translation>Ein Shapefile braucht seine Begleitdateien neben sich, und %1 fehlt.</translation>
    </message>
    <message>
        <source>It has %1 shapes, but its table has %2 rows. The two files do not belong together.</source>
        <translation>Sie hat %1 Geometrien, ihre Tabelle aber %2 Zeilen. Die beiden Dateien gehören nicht zusammen.</translation>
    </message>
    <message>
        <source>These features are marked as deleted, and were left out: %1.</source>
        <translation>Diese Objekte sind als gelöscht markiert und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short.</source>
        <translation>Die Datei ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>Shapefile</source>
        <translation>Shapefile</translation>
    </message>
    <message>
        <source>--states and --failures contradict each other.</source>
        <translation>--states und --failures widersprechen einander.</translation>
    </message>
    <message>
        <source>Kept as attributes, which only failure rules read: %1.</source>
        <translation>Als Attribute behalten, die nur Ausfallregeln lesen: %1.</translation>
    </message>
    <message>
        <source>“%1” is no condition such as material=PVC or diameter&lt;200.</source>
        <translation>„%1“ ist keine Bedingung wie material=PVC oder diameter&lt;200.</translation>
    </message>
    <message>
        <source>It needs a repair time above 0, such as 12 h.</source>
        <translation>Sie braucht eine Reparaturdauer über 0, etwa 12 h.</translation>
    </message>
    <message>
        <source>Arc %1 would be out of service all year.</source>
        <translation>Kante %1 wäre das ganze Jahr außer Betrieb.</translation>
    </message>
    <message>
        <source>“%1” must be breaks such as 0.3/km or 2/year, or an availability such as 99.8%.</source>
        <translation>„%1“ muss eine Schadensrate wie 0.3/km oder 2/year oder eine Verfügbarkeit wie 99.8% sein.</translation>
    </message>
    <message>
        <source>The failure rule “%1”: %2</source>
        <translation>Die Ausfallregel „%1“: %2</translation>
    </message>
    <message>
        <source>The failure rule “%1” applies to no arc, or only to those that an earlier one took.</source>
        <translation>Die Ausfallregel „%1“ gilt für keine Kante oder nur für solche, die eine frühere schon erfasst.</translation>
    </message>
    <message>
        <source>Failure rules take the arcs&apos; lengths to be in km.</source>
        <translation>Ausfallregeln nehmen die Längen der Kanten in km an.</translation>
    </message>
    <message>
        <source>Arcs with no rating (%1 of them) were taken to be ample (--capacity changes this).</source>
        <translation>Kanten ohne Nennkapazität (%1 Stück) wurden als ausreichend angenommen (--capacity ändert das).</translation>
    </message>
    <message>
        <source>Failure rules replaced the data that some arcs had (%1 of them).</source>
        <translation>Ausfallregeln haben die Daten einiger Kanten ersetzt (%1 Stück).</translation>
    </message>
    <message>
        <source>These rows describe no traffic, and were skipped: %1.</source>
        <translation>Diese Zeilen beschreiben keinen Verkehr und wurden übersprungen: %1.</translation>
    </message>
    <message>
        <source>Locations are written like 8.5 47.4, 8.6 47.5.</source>
        <translation>Orte schreibt man wie 8.5 47.4, 8.6 47.5.</translation>
    </message>
    <message>
        <source>Attributes are written like material=PVC; diameter=150.</source>
        <translation>Attribute schreibt man wie material=PVC; diameter=150.</translation>
    </message>
    <message>
        <source>Some longitudes or latitudes are out of range, and may be swapped. They were drawn as plain x and y.</source>
        <translation>Einige Längen- oder Breitengrade liegen außerhalb des Bereichs und sind vielleicht vertauscht. Sie wurden als einfache x und y gezeichnet.</translation>
    </message>
    <message>
        <source>A location must be [longitude, latitude], or [x, y] on a plane.</source>
        <translation>Ein Ort muss [Länge, Breite] sein, in einer Ebene [x, y].</translation>
    </message>
    <message>
        <source>%1, feature %2: %3</source>
        <translation>%1, Objekt %2: %3</translation>
    </message>
    <message>
        <source>These nodes have a row of the matrix but no column, so nothing goes to them: %1.</source>
        <translation>Diese Knoten haben in der Matrix eine Zeile, aber keine Spalte, sodass nichts zu ihnen geht: %1.</translation>
    </message>
    <message>
        <source>These pairs have no number in the matrix, and were given no traffic: %1.</source>
        <translation>Diese Paare haben in der Matrix keine Zahl und erhielten keinen Verkehr: %1.</translation>
    </message>
    <message>
        <source>First select one rule below the first.</source>
        <translation>Wählen Sie zuerst eine Regel unterhalb der ersten.</translation>
    </message>
    <message>
        <source>The name must end in .pdf, .html, .xlsx, .csv or .geojson.</source>
        <translation>Der Name muss auf .pdf, .html, .xlsx, .csv oder .geojson enden.</translation>
    </message>
    <message>
        <source>A location is written like 8.5 47.4, with east before north.</source>
        <translation>Einen Ort schreibt man wie 8.5 47.4, Ost vor Nord.</translation>
    </message>
    <message>
        <source>Areas with no probability of their own start at %1. Type theirs in the table.</source>
        <translation>Gebiete ohne eigene Wahrscheinlichkeit beginnen mit %1. Tragen Sie ihre in die Tabelle ein.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Longitude and latitude, or x and y on the map&apos;s plane</source>
        <translation>Länge und Breite, oder x und y in der Ebene der Karte</translation>
    </message>
    <message>
        <source>Flaw in the map</source>
        <translation>Mangel der Karte</translation>
    </message>
    <message>
        <source>What looked wrong here when the lines were joined. Clear it once it is checked.</source>
        <translation>Was hier beim Verbinden der Linien falsch aussah. Nach der Prüfung löschen.</translation>
    </message>
    <message>
        <source>Assumed by the rule</source>
        <translation>Angenommen nach Regel</translation>
    </message>
    <message>
        <source>The failure rule that gave it its distribution</source>
        <translation>Die Ausfallregel, von der ihre Verteilung stammt</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>What failure rules can go by, such as material=PVC; diameter=150</source>
        <translation>Wonach Ausfallregeln gehen können, etwa material=PVC; diameter=150</translation>
    </message>
    <message>
        <source>a rule of your own</source>
        <translation>eine eigene Regel</translation>
    </message>
    <message>
        <source>There is no study “%1”.</source>
        <translation>Es gibt keine Studie „%1“.</translation>
    </message>
    <message>
        <source>“%1” has no parameter “%2” that takes this value.</source>
        <translation>„%1“ hat keinen Parameter „%2“, der diesen Wert annimmt.</translation>
    </message>
    <message>
        <source>“%1” needs the parameter “%2”.</source>
        <translation>„%1“ braucht den Parameter „%2“.</translation>
    </message>
    <message>
        <source>These hazard areas were there already, and were replaced: %1.</source>
        <translation>Diese Gefahrengebiete gab es schon; sie wurden ersetzt: %1.</translation>
    </message>
    <message>
        <source>These features have several lines, and became an arc for each, with all of the feature&apos;s data: %1.</source>
        <translation>Diese Objekte haben mehrere Linien und wurden zu je einer Kante mit allen Daten des Objekts: %1.</translation>
    </message>
    <message>
        <source>Arc %1 has “%2”, which is not in the unit of “%3”.</source>
        <translation>Kante %1 hat „%2“, was nicht in der Einheit von „%3“ ist.</translation>
    </message>
    <message>
        <source>The arcs&apos; lengths are in “%1”, which is no known unit of length.</source>
        <translation>Die Längen der Kanten sind in „%1“, was keine bekannte Längeneinheit ist.</translation>
    </message>
    <message>
        <source>Arcs that only an earlier rule fitted (%1 of them) have no failure data now.</source>
        <translation>Kanten, auf die nur eine frühere Regel passte (%1 Stück), haben nun keine Ausfalldaten.</translation>
    </message>
    <message>
        <source>The time ran out before an upgrade was found that helps.</source>
        <translation>Die Zeit war um, bevor ein Ausbau gefunden wurde, der hilft.</translation>
    </message>
    <message>
        <source>The time ran out before all of them had been tried.</source>
        <translation>Die Zeit war um, bevor alle erprobt waren.</translation>
    </message>
</context>
<context>
    <name>flowrel::TrafficList</name>
    <message>
        <source>Traffic</source>
        <translation>Verkehr</translation>
    </message>
    <message>
        <source>Traffic is a demand from one node to another, and all of it competes for the same arcs. Select two or more nodes and press Add, or import a list or a matrix.</source>
        <translation>Verkehr ist ein Bedarf von einem Knoten zu einem anderen, und aller Verkehr konkurriert um dieselben Kanten. Wählen Sie zwei oder mehr Knoten und drücken Sie Hinzufügen, oder importieren Sie eine Liste oder Matrix.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add traffic</source>
        <translation>Verkehr hinzufügen</translation>
    </message>
    <message>
        <source>Add an entry each way between all the selected nodes</source>
        <translation>Zwischen allen ausgewählten Knoten je Richtung einen Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Remove traffic</source>
        <translation>Verkehr entfernen</translation>
    </message>
</context>
<context>
    <name>flowrel::TrafficMatrix</name>
    <message>
        <source>Traffic matrix</source>
        <translation>Verkehrsmatrix</translation>
    </message>
    <message>
        <source>Change traffic</source>
        <translation>Verkehr ändern</translation>
    </message>
    <message>
        <source>From \ to</source>
        <translation>Von \ nach</translation>
    </message>
    <message>
        <source>Draw some nodes first.</source>
        <translation>Zeichnen Sie zuerst einige Knoten.</translation>
    </message>
    <message>
        <source>A matrix is shown for the traffic among up to %1 nodes. The list has all of it.</source>
        <translation>Eine Matrix wird für den Verkehr zwischen bis zu %1 Knoten gezeigt. Die Liste enthält alles.</translation>
    </message>
</context>
<context>
    <name>flowrel::UpgradeTable</name>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove upgrade</source>
        <translation>Maßnahme entfernen</translation>
    </message>
    <message>
        <source>New arc %1</source>
        <translation>Neue Kante %1</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>%1 verdoppeln</translation>
    </message>
    <message>
        <source>New distribution for %1</source>
        <translation>Neue Verteilung für %1</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>as the original</source>
        <translation>wie das Original</translation>
    </message>
    <message>
        <source>Duplicate each selected arc or source</source>
        <translation>Jede gewählte Kante oder Quelle verdoppeln</translation>
    </message>
    <message>
        <source>Another distribution for each selected item…</source>
        <translation>Andere Verteilung für jedes gewählte Element…</translation>
    </message>
    <message>
        <source>New arc between two selected nodes…</source>
        <translation>Neue Kante zwischen zwei gewählten Knoten…</translation>
    </message>
    <message>
        <source>New arc %1…</source>
        <translation>Neue Kante %1…</translation>
    </message>
    <message>
        <source>Add upgrade</source>
        <translation>Maßnahme hinzufügen</translation>
    </message>
    <message>
        <source>A duplicate has the distribution of its original. For another, add a new arc.</source>
        <translation>Ein Duplikat hat die Verteilung seines Originals. Für eine andere fügen Sie eine neue Kante hinzu.</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>Candidate upgrades change nothing until you apply them. Select arcs or nodes in the drawing, press Add and type the costs.</source>
        <translation>Ausbaukandidaten ändern nichts, bis Sie sie anwenden. Wählen Sie in der Zeichnung Kanten oder Knoten, klicken Sie auf „Hinzufügen“ und geben Sie die Kosten ein.</translation>
    </message>
</context>
<context>
    <name>flowrel::Verdict</name>
    <message>
        <source>it is never short</source>
        <translation>nie Unterdeckung</translation>
    </message>
    <message>
        <source>its chance of being short is %1</source>
        <translation>die Wahrscheinlichkeit einer Unterdeckung ist %1</translation>
    </message>
    <message>
        <source>up to %1 short</source>
        <translation>bis zu %1 Unterdeckung</translation>
    </message>
    <message>
        <source>about %1 short</source>
        <translation>etwa %1 Unterdeckung</translation>
    </message>
    <message>
        <source>Carries all its commodities %1 of the time: %2.</source>
        <translation>Befördert alle Güter in %1 der Zeit: %2.</translation>
    </message>
    <message>
        <source>Meets the demands of its scenarios %1 of the time: %2.</source>
        <translation>Deckt die Bedarfe der Szenarien in %1 der Zeit: %2.</translation>
    </message>
    <message>
        <source>Works %1 of the time: %2.</source>
        <translation>Funktioniert in %1 der Zeit: %2.</translation>
    </message>
    <message>
        <source>Meets a demand of %1 for %2 of the time: %3.</source>
        <translation>Deckt einen Bedarf von %1 in %2 der Zeit: %3.</translation>
    </message>
    <message>
        <source>Meets %1 %2 of the time: %3.</source>
        <translation>Deckt %1 in %2 der Zeit: %3.</translation>
    </message>
    <message>
        <source>The flow that the network can carry is %1 on average.</source>
        <translation>Das Netz kann im Mittel einen Fluss von %1 tragen.</translation>
    </message>
    <message>
        <source>Target %1: too close to tell.</source>
        <translation>Ziel %1: zu knapp für ein Urteil.</translation>
    </message>
    <message>
        <source>Target %1: met.</source>
        <translation>Ziel %1: erreicht.</translation>
    </message>
    <message>
        <source>Target %1: missed.</source>
        <translation>Ziel %1: verfehlt.</translation>
    </message>
    <message>
        <source>All figures are for capacities rounded down, and demands rounded up, to multiples of %1.</source>
        <translation>Für alle Zahlen sind die Kapazitäten auf Vielfache von %1 abgerundet und die Bedarfe aufgerundet.</translation>
    </message>
    <message>
        <source>Carries all its traffic %1 of the time: %2.</source>
        <translation>Trägt seinen ganzen Verkehr %1 der Zeit: %2.</translation>
    </message>
</context>
<context>
    <name>flowrel::WhatIfPage</name>
    <message>
        <source>Comparison at each demand</source>
        <translation>Vergleich je Bedarf</translation>
    </message>
    <message>
        <source>Pin the curve</source>
        <translation>Kurve anheften</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Comparison of curves</source>
        <translation>Vergleich der Kurven</translation>
    </message>
    <message>
        <source>Drop the selected curves, or else the last one pinned</source>
        <translation>Die gewählten Kurven entfernen, sonst die zuletzt angeheftete</translation>
    </message>
    <message>
        <source>Form of the comparison</source>
        <translation>Darstellung des Vergleichs</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Nines</source>
        <translation>Neunen</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Pinned curves</source>
        <translation>Angeheftete Kurven</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Double-click a pinned curve&apos;s name to change it</source>
        <translation>Doppelklicken Sie auf den Namen einer angehefteten Kurve, um ihn zu ändern</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>In reliability, against the first pinned curve</source>
        <translation>In der Zuverlässigkeit, gegenüber der ersten angehefteten Kurve</translation>
    </message>
    <message>
        <source>Mean flow</source>
        <translation>Mittlerer Fluss</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>The sinks&apos; own demand when the curve was pinned</source>
        <translation>Der eigene Bedarf der Senken beim Anheften der Kurve</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Pin the curve, then edit the network to see what changes.</source>
        <translation>Heften Sie die Kurve an und bearbeiten Sie dann das Netz, um die Änderung zu sehen.</translation>
    </message>
    <message>
        <source>Give the sink a demand to compare the reliabilities.</source>
        <translation>Geben Sie der Senke einen Bedarf, um die Zuverlässigkeiten zu vergleichen.</translation>
    </message>
    <message>
        <source>Against “%1”, the difference is within the uncertainty of the figures.</source>
        <translation>Gegenüber „%1“ liegt der Unterschied innerhalb der Unsicherheit der Zahlen.</translation>
    </message>
    <message>
        <source>The reliability is the same as for “%1”.</source>
        <translation>Die Zuverlässigkeit ist dieselbe wie bei „%1“.</translation>
    </message>
    <message>
        <source>Against “%1”, the downtime falls by %2.</source>
        <translation>Gegenüber „%1“ sinkt die Ausfallzeit um %2.</translation>
    </message>
    <message>
        <source>Against “%1”, the downtime rises by %2.</source>
        <translation>Gegenüber „%1“ steigt die Ausfallzeit um %2.</translation>
    </message>
    <message>
        <source>The demands differ.</source>
        <translation>Die Bedarfe unterscheiden sich.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
</context>
<context>
    <name>flowrel::Wording</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
</context>
<context>
    <name>flowrel::WorkingPage</name>
    <message>
        <source>There are none.</source>
        <translation>Es gibt keine.</translation>
    </message>
    <message>
        <source>Method:</source>
        <translation>Verfahren:</translation>
    </message>
    <message>
        <source>Reliability %1, unreliability %2.</source>
        <translation>Zuverlässigkeit %1, Unzuverlässigkeit %2.</translation>
    </message>
    <message>
        <source>Vectors give the capacities of %1.</source>
        <translation>Die Vektoren geben die Kapazitäten von %1 an.</translation>
    </message>
</context>
</TS>
