#include "engine/model/provenance.h"

#include <algorithm>

namespace flowrel {

std::string_view kindName(Kind kind) {
    constexpr std::string_view names[] = {"exact", "bounds", "estimate"};
    return names[static_cast<int>(kind)];
}

Provenance provenanceOf(Method method, Kind kind, std::uint64_t size, Message sizeUnit, bool isPeak) {
    return {method, kind, 0, size, std::move(sizeUnit), {}, isPeak};
}

void merge(Provenance& whole, const Provenance& part) {
    addNewWarnings(whole.warnings, part.warnings);
    if (whole.method == Method::Auto || part.kind > whole.kind) whole.method = part.method;
    whole.kind = std::max(whole.kind, part.kind);
    const std::vector<MethodShare> own{{part.method, 1, part.size, part.sizeUnit, part.sizeIsPeak}};
    for (const MethodShare& share : part.shares.empty() ? own : part.shares) {
        const auto known = std::ranges::find_if(whole.shares, [&](const MethodShare& other) {
            return other.method == share.method && other.sizeUnit.pattern == share.sizeUnit.pattern;
        });
        if (known == whole.shares.end()) {
            whole.shares.push_back(share);
            continue;
        }
        known->parts += share.parts;
        known->size = share.sizeIsPeak ? std::max(known->size, share.size) : known->size + share.size;
    }
    const MethodShare& named = *std::ranges::max_element(whole.shares, {}, [&](const MethodShare& share) {
        return std::pair(share.method == whole.method, share.size);
    });
    std::tie(whole.size, whole.sizeUnit, whole.sizeIsPeak) =
        std::tie(named.size, named.sizeUnit, named.sizeIsPeak);
}

void addNewWarnings(std::vector<Message>& warnings, const std::vector<Message>& more) {
    const auto known = std::ssize(warnings);
    for (const Message& warning : more) {
        if (std::ranges::count(warnings.begin(), warnings.begin() + known, warning.pattern,
                               &Message::pattern) == 0)
            warnings.push_back(warning);
    }
}

}  // namespace flowrel
