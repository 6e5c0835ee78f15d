#pragma once

#include <cstring>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace flowrel {

/// Plain values as bytes, to be taken out in the order in which they were put in. The values must have no
/// padding, since parcels are compared.
class Parcel {
public:
    Parcel() = default;
    explicit Parcel(std::string bytes) : bytes_(std::move(bytes)) {}

    [[nodiscard]] const std::string& bytes() const { return bytes_; }

    template <typename Value>
    Parcel& put(const Value& value) {
        static_assert(std::is_trivially_copyable_v<Value>);
        bytes_.append(static_cast<const char*>(static_cast<const void*>(&value)), sizeof(Value));
        return *this;
    }
    template <typename Items>
    Parcel& putAll(const Items& items) {
        put(std::size(items));
        for (const auto& item : items) put(item);
        return *this;
    }
    Parcel& putText(const std::string& text) {
        put(text.size()).bytes_ += text;
        return *this;
    }

    template <typename Value>
    Value take() {
        Value value{};
        std::memcpy(static_cast<void*>(&value), next(sizeof(Value)), sizeof(Value));
        return value;
    }
    template <typename Value>
    std::vector<Value> takeAll() {
        std::vector<Value> items(take<std::size_t>());
        for (Value& item : items) item = take<Value>();
        return items;
    }
    std::string takeText() {
        const auto size = take<std::size_t>();
        return {next(size), size};
    }

private:
    const char* next(std::size_t size) {
        if (size > bytes_.size() - taken_) throw std::logic_error("A parcel was read past its end.");
        return bytes_.data() + (taken_ += size) - size;
    }

    std::string bytes_;
    std::size_t taken_ = 0;
};

}  // namespace flowrel
