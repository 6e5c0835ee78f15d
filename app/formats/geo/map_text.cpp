#include "app/formats/geo/map_text.h"

#include <cmath>

#include "app/formats/text/scanner.h"
#include "app/formats/text/written_number.h"

namespace flowrel {

QString courseText(const Course& course) {
    QStringList places;
    for (const Location place : course) places << plainNumber(place.east) + u' ' + plainNumber(place.north);
    return places.join(", ");
}

std::optional<Course> parseCourse(const QString& text) {
    Course course;
    for (const QString& place : text.split(u',', Qt::SkipEmptyParts)) {
        const QStringList words = wordsOf(place);
        const auto isFinite = [](const QString& word) {
            return isPlainNumber(word) && std::isfinite(word.toDouble());
        };
        if (words.size() != 2 || !isFinite(words[0]) || !isFinite(words[1])) return {};
        course.push_back({words[0].toDouble(), words[1].toDouble()});
    }
    return course;
}

QString propertiesText(const Properties& properties) {
    const auto escaped = [](const std::string& text) {
        std::string safe;
        for (const unsigned char letter : text) {
            const bool isSpecial = letter < ' ' || letter == ';' || letter == '=' || letter == '%';
            safe += isSpecial ? toStd(QString::asprintf("%%%02X", letter))
                              : std::string(1, static_cast<char>(letter));
        }
        return QString::fromStdString(safe);
    };
    QStringList pairs;
    for (const auto& [name, value] : properties) pairs << escaped(name) + u'=' + escaped(value);
    return pairs.join("; ");
}

std::optional<Properties> parseProperties(const QString& text) {
    const auto plain = [](const QString& part) {
        return QByteArray::fromPercentEncoding(part.trimmed().toUtf8()).toStdString();
    };
    Properties properties;
    for (const QString& pair : text.split(u';', Qt::SkipEmptyParts)) {
        if (pair.count(u'=') != 1) return {};
        properties[plain(pair.section(u'=', 0, 0))] = plain(pair.section(u'=', 1));
    }
    return properties;
}

}  // namespace flowrel
