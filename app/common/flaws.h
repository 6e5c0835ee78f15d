// The values of Node::flaw.
#pragma once

#include <array>

#include "flowrel/message.h"

namespace flowrel {

struct Flaw {
    std::string_view key;
    Message title;
};

namespace flaws {
inline const Flaw nearMiss{"near-miss", Text::tr("near miss")};
inline const Flaw onLine{"on-line", Text::tr("end on the middle of a line")};
inline const Flaw endsApart{"ends-apart", Text::tr("ends of one name lie apart")};
inline const Flaw cutOff{"cut-off", Text::tr("separate part")};
inline const std::array all{&nearMiss, &onLine, &endsApart, &cutOff};
}  // namespace flaws

}  // namespace flowrel
