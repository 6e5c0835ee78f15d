// resources/flowrel.schema.json is made from the table of attributes. FLOWREL_WRITE_SCHEMA=1 writes it anew.
#include <QDir>
#include <QProcess>

#include "tests/formats/schema_maker.h"
#include "tests/formats/scratch.h"

namespace flowrel::test {

class SchemaTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void theSchemaFollowsTheTableOfAttributes() {
        const QString path = projectFile("resources/flowrel.schema.json");
        if (qEnvironmentVariableIsSet("FLOWREL_WRITE_SCHEMA")) writeAtomically(path, schemaOfAttributes());
        QVERIFY2(readBytes(path) == schemaOfAttributes(), "Run this test with FLOWREL_WRITE_SCHEMA=1.");
    }

    void theSchemaDescribesTheExamples() {
        const auto python = [](const QStringList& words) {
            return QProcess::execute("/usr/bin/python3", words);
        };
        if (python({"-c", "import importlib.util as u; exit(not u.find_spec('jsonschema'))"}) != 0) {
            QSKIP("python3-jsonschema is not installed");
        }
        const auto holds = [&](const QStringList& files) {
            return python(QStringList{
                              "-c",
                              "import json, sys, jsonschema\n"
                              "schema, *files = (json.load(open(f, 'rb')) for f in sys.argv[1:])\n"
                              "exit(not all(map(jsonschema.Draft202012Validator(schema).is_valid, files)))",
                              projectFile("resources/flowrel.schema.json")} +
                          files) == 0;
        };
        QStringList files;
        for (const char* folder : {"tests/formats/data", "resources/examples"}) {
            for (const QFileInfo& file : QDir(projectFile(folder)).entryInfoList({"*.flowrel"}))
                files << file.filePath();
        }
        QVERIFY(files.size() > 1);
        QVERIFY(holds(files));
        QVERIFY(
            !holds({scratch_.write("bad", R"({"format": "flowrel", "version": 1, "arcs": [{"id": "a"}]})")}));
    }
};

FLOWREL_TEST(SchemaTest)

}  // namespace flowrel::test

#include "schema_test.moc"
