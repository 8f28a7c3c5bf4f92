#include "core/json/output.h"

#include "core/state/diagnostic.h"

#include <array>
#include <charconv>
#include <cmath>

namespace fragstack {
namespace {

std::string quoted(std::string_view text) {
    constexpr std::string_view kHex = "0123456789abcdef";
    std::string out = "\"";
    for (const char c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if (c == '"' || c == '\\')
            out += {'\\', c};
        else if (c == '\n')
            out += "\\n";
        else if (byte < 0x20)
            out += {'\\', 'u', '0', '0', kHex[byte >> 4], kHex[byte & 0xF]};
        else
            out += c;
    }
    return out + '"';
}

} // namespace

JsonOutput::JsonOutput(float value)
    : m_scalar(std::isfinite(value) ? shortestText(value) : quoted(shortestText(value))) {}

JsonOutput::JsonOutput(double value) {
    if (!std::isfinite(value) || value == 0) {
        *this = JsonOutput(static_cast<float>(value));
        return;
    }
    const bool whole = value == std::floor(value) && std::abs(value) < 1e15;
    std::array<char, 32> buffer{};
    const auto end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                                   whole ? std::chars_format::fixed : std::chars_format::general);
    m_scalar.assign(buffer.data(), end.ptr);
}

JsonOutput::JsonOutput(std::string_view text) : m_scalar(quoted(text)) {}

JsonOutput JsonOutput::object() {
    JsonOutput out;
    out.m_brackets = "{}";
    return out;
}

JsonOutput JsonOutput::list() {
    JsonOutput out;
    out.m_brackets = "[]";
    return out;
}

JsonOutput& JsonOutput::set(std::string_view name, JsonOutput value) {
    value.m_label = quoted(name) + ": ";
    return add(std::move(value));
}

JsonOutput& JsonOutput::add(JsonOutput value) {
    m_children.push_back(std::move(value));
    return *this;
}

std::string JsonOutput::oneLine() const {
    std::string out;
    writeFlat(out, std::string::npos);
    return out;
}

std::string JsonOutput::tidy() const {
    std::string out;
    writeTidy(out, 0);
    return out + '\n';
}

void JsonOutput::writeFlat(std::string& out, std::size_t giveUpAt) const {
    out += m_label;
    if (m_brackets.empty()) {
        out += m_scalar;
        return;
    }
    out += m_brackets[0];
    for (std::size_t i = 0; i < m_children.size() && out.size() < giveUpAt; ++i) {
        out += i ? ", " : "";
        m_children[i].writeFlat(out, giveUpAt);
    }
    out += m_brackets[1];
}

void JsonOutput::writeTidy(std::string& out, std::size_t indent) const {
    constexpr std::size_t kColumns = 100;
    out.append(indent, ' ');
    std::string flat;
    writeFlat(flat, kColumns);
    if (m_children.empty() || (indent > 0 && indent + flat.size() < kColumns)) {
        out += flat;
        return;
    }
    out += m_label + m_brackets[0];
    for (std::size_t i = 0; i < m_children.size(); ++i) {
        out += i ? ",\n" : "\n";
        m_children[i].writeTidy(out, indent + 2);
    }
    out += '\n' + std::string(indent, ' ') + m_brackets[1];
}

} // namespace fragstack
