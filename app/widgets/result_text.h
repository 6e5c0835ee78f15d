// The words that go with a result.
#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "app/common/component_names.h"
#include "flowrel/analysis.h"
#include "flowrel/validation.h"

namespace flowrel {

class ResultText {
    Q_DECLARE_TR_FUNCTIONS(flowrel::ResultText)

public:
    /// "Result: exact, by sweep in 0.02 s".
    static QString provenance(const Provenance& result);
    /// The warnings that the problems list does not show already.
    static QStringList ownWarnings(const std::vector<Message>& warnings, const std::vector<Finding>& listed,
                                   const ComponentNames& names);
};

}  // namespace flowrel
