#pragma once

#include <QCoreApplication>

#include "flowrel/network.h"

namespace flowrel {

struct Example {
    QString name;  ///< Of its file in resources/examples.
    QString title;
    bool isFromAPaper = true;
};

class Examples {
    Q_DECLARE_TR_FUNCTIONS(flowrel::Examples)

public:
    static std::vector<Example> all();
    static Network named(const QString& name);
};

}  // namespace flowrel
