#include "app/formats/meaning/words.h"

#include <QRegularExpression>

#include "app/formats/raw/fields.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

const QStringList& twoWayWords() {
    static const QStringList words = keysOf(
        "undirected twoway 2way both bothways bidirectional mutual ungerichtet beide beidseitig "
        "bidirektional nonorienté nonorientée nondirigé bidirectionnel doublesens nodirigido "
        "nodirigida bidireccional doblesentido ambos nãodirigido nãodirecionado nonorientato "
        "bidirezionale ongericht неориентированное ненаправленное 无向 双向 無向 双方向 무방향 양방향");
    return words;
}

}  // namespace

std::optional<Way> wayOfWord(const QString& text) {
    static const QStringList oneWay = keysOf(
        "directed oneway 1way forward forwards unidirectional gerichtet einbahn einbahnstraße einseitig "
        "vorwärts orienté "
        "orientée dirigé sensunique unidirectionnel dirigido dirigida unidireccional sentidoúnico "
        "direcionado orientato sensounico gericht ориентированное направленное 有向 单向 一方通行 "
        "片方向 단방향 일방통행");
    static const QStringList against =
        keysOf("backward backwards reverse reversed rückwärts inverse inverso 反向 역방향");
    const QString key = keyOf(text.left(40));
    if (oneWay.contains(key) || text == "->" || text == "→") return Way::Forward;
    if (against.contains(key) || text == "<-" || text == "←") return Way::Backward;
    if (twoWayWords().contains(key) || text == "<->" || text == "↔" || text == "--") return Way::Both;
    return {};
}

std::optional<Way> wayOfCode(const QString& text) {
    static const std::map<QString, Way> codes{
        {"1", Way::Forward},   {"f", Way::Forward},  {"ft", Way::Forward},  {"ab", Way::Forward},
        {"-1", Way::Backward}, {"t", Way::Backward}, {"tf", Way::Backward}, {"ba", Way::Backward},
        {"0", Way::Both},      {"b", Way::Both}};
    const auto found = codes.find(text.endsWith(".0") ? text.chopped(2) : text.toLower());
    return found != codes.end() ? std::optional(found->second) : std::nullopt;
}

bool isSurelyWayCode(const QString& text) {
    return wayOfCode(text) && !parseFlag(text);
}

std::optional<Way> wayOfFlag(const QString& text, const QString& headingKey) {
    static const QStringList oneWay = keysOf("isdirected isoneway checkvalve");
    const auto flag = parseFlag(text);
    // A column that the user has chosen, or a format has fixed, says whether the arc is directed.
    const bool isVague = factsOf(Field::Direction).headings.contains(headingKey) &&
                         !oneWay.contains(headingKey) && !wayOfWord(headingKey);
    if (!flag || isVague) return {};
    return *flag != twoWayWords().contains(headingKey) ? Way::Forward : Way::Both;
}

std::optional<bool> parseInService(const QString& text, const QString& headingKey) {
    static const QStringList in = keysOf(
        "inservice in active up online enabled operational operating inoperation inuse energized "
        "energised existing inbetrieb aktiv ein enservice actif enservicio activo activa emserviço "
        "ativo inservizio attivo inbedrijf actief вработе включен 运行 投运 在运 運転中 稼働 운전 "
        "가동");
    static const QStringList out = keysOf(
        "outofservice notinservice out oos inactive down offline disabled retired decommissioned "
        "abandoned deenergized deenergised außerbetrieb ausserbetrieb inaktiv aus stillgelegt "
        "horsservice inactif fueradeservicio inactivo inactiva foradeserviço inativo fuoriservizio "
        "inattivo buitenbedrijf inactief отключен 停运 退役 停止 休止 정지");
    const QString key = keyOf(text.left(40));
    if (in.contains(key)) return true;
    if (out.contains(key)) return false;
    const auto flag = parseFlag(text);
    return flag ? std::optional(*flag != out.contains(headingKey)) : std::nullopt;
}

std::optional<bool> parseOpen(const QString& text) {
    // EPANET's CV is an open pipe with a check valve.
    static const QStringList open =
        keysOf("open opened cv offen ouvert ouverte abierto abierta aberto aperto");
    static const QStringList closed =
        keysOf("closed geschlossen fermé fermée cerrado cerrada fechado chiuso");
    const QString key = keyOf(text.left(40));
    if (open.contains(key)) return true;
    return closed.contains(key) ? std::optional(false) : std::nullopt;
}

bool isSpreadsheetError(const QString& text) {
    static const QRegularExpression error(R"(^#(?:N/[AD]|NV|Н/Д|[¡¿]?[\p{Lu}/0]{3,}[!?])$)");
    return text.startsWith(u'#') && error.match(text).hasMatch();
}

}  // namespace flowrel
