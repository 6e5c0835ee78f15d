#include "app/cli/analysis_flags.h"
#include "app/cli/commands.h"
#include "app/cli/network_flags.h"
#include "app/cli/output.h"
#include "app/common/marked_reliability.h"
#include "app/common/number_text.h"
#include "app/common/text.h"

namespace flowrel {
namespace {

QJsonObject curveJson(const Curve& result, const Imported& imported) {
    QJsonArray points;
    for (const CurvePoint& point : result.points) {
        QJsonObject entry = figuresJson(point.figures);
        entry["demand"] = point.demand.value;
        points.append(entry);
    }
    QJsonObject answer{{"curve", points}, {"expectedFlow", result.expectedFlow}};
    addProvenance(answer, result, imported.warnings);
    return answer;
}

void runCurve(const Arguments& arguments) {
    const Imported imported = loadNetwork(arguments, arguments.operand(0));
    const Curve result = curve(imported.network, analysisOptions(arguments));
    printWarnings(result.warnings);
    if (arguments.wantsJson()) {
        printJson(curveJson(result, imported));
        return;
    }
    const QString unit = toQt(imported.network.unit);
    std::vector<QStringList> rows{
        {unit.isEmpty() ? "Demand" : "Demand (" + unit + u')', "Reliability", "Unreliability"}};
    for (const CurvePoint& point : result.points) {
        rows.push_back(
            {capacityText(point.demand), markedReliability(point.figures), unreliabilityText(point.figures)});
    }
    if (result.points.empty())
        rows = {{"No flow can reach the sinks: the reliability is 0 at every demand above 0."}};
    printTable(rows);
    printLine();
    printTable({{"Expected flow", numberText(result.expectedFlow) + u' ' + unit},
                {"Method", provenanceText(result)}});
}

}  // namespace

Command curveCommand() {
    return {"curve",
            {"FILE"},
            "The reliability at every demand.",
            {networkFlags(), analysisFlags(), importFlags()},
            {"curve Geant2012.graphml --source UK --sink GR --states 0:0.05,1:0.25,2:0.7",
             "curve bridge.flowrel --json"},
            runCurve};
}

}  // namespace flowrel
