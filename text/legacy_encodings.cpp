#include "text/legacy_encodings.hpp"

#include <fmt/core.h>
#include <iconv.h>
#ifdef RCMA_HAS_UCHARDET
#include <uchardet/uchardet.h>
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>
#include <vector>

#include "text/unicode.hpp"

namespace rcma {
namespace {

// The names for one encoding that iconv is asked for, best first. Windows has more characters than the
// standards do, and glibc's plain Shift-JIS would turn every backslash into a yen sign.
std::vector<std::string> iconv_names(const std::string& name) {
    std::string plain = lower_case(name);
    std::erase_if(plain, [](char character) { return character == '-' || character == '_'; });
    if (plain == "shiftjis" || plain == "sjis") return {"CP932", "SHIFT_JIS"};
    if (plain == "gb2312") return {"GBK"};
    if (plain == "euckr" || plain == "uhc") return {"CP949", "EUC-KR"};
    return {name};
}

class Converter {
public:
    enum class Direction { to_utf8, from_utf8 };

    Converter(const std::string& name, Direction direction) {
        // iconv takes an empty name for the host's own encoding, and what follows a slash for an option.
        if (name.empty() || name.find('/') != std::string::npos) return;
        for (const std::string& each : iconv_names(name)) {
            iconv_t opened = direction == Direction::to_utf8 ? iconv_open("UTF-8", each.c_str())
                                                             : iconv_open(each.c_str(), "UTF-8");
            if (reinterpret_cast<std::intptr_t>(opened) == -1) continue;
            descriptor_.reset(opened);
            return;
        }
    }

    bool exists() const { return descriptor_ != nullptr; }

    // Gives what it could convert, and leaves in `text` what it could not.
    std::string convert(std::string_view& text) const {
        std::string result;
        std::array<char, 4096> block{};
        for (bool goes_on = exists(); goes_on && !text.empty();) {
            char* source = const_cast<char*>(text.data());
            char* target = block.data();
            std::size_t source_left = text.size();
            std::size_t room = block.size();
            const std::size_t replaced = iconv(descriptor_.get(), &source, &source_left, &target, &room);
            // Some libraries put a star for a character that the encoding lacks. That is a failure too.
            const bool has_stopped = replaced == static_cast<std::size_t>(-1);
            if (!has_stopped && replaced > 0) break;
            goes_on = has_stopped && errno == E2BIG;
            result.append(block.data(), target);
            text.remove_prefix(text.size() - source_left);
        }
        return result;
    }

private:
    struct Close {
        void operator()(iconv_t descriptor) const { iconv_close(descriptor); }
    };

    std::unique_ptr<void, Close> descriptor_;
};

bool is_high(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

// Calls visit(begin, end) for each run of bytes beyond ASCII.
template <typename Visit>
void for_each_run(std::string_view bytes, Visit visit) {
    for (auto begin = std::find_if(bytes.begin(), bytes.end(), is_high); begin != bytes.end();) {
        const auto end = std::find_if_not(begin, bytes.end(), is_high);
        visit(static_cast<std::size_t>(begin - bytes.begin()), static_cast<std::size_t>(end - bytes.begin()));
        begin = std::find_if(end, bytes.end(), is_high);
    }
}

// A western language has a few accented letters among plain ones. Other scripts have whole words of them.
bool looks_western(std::string_view bytes) {
    // These are the bytes of Windows-1252 for äöüßÄÖÜ, éèêàáâçñíóúãõ, åæøÅÆØÉ and ¡¿°§€.
    constexpr std::string_view usual =
        "\xE4\xF6\xFC\xDF\xC4\xD6\xDC\xE9\xE8\xEA\xE0\xE1\xE2\xE7\xF1\xED\xF3\xFA\xE3\xF5"
        "\xE5\xE6\xF8\xC5\xC6\xD8\xC9\xA1\xBF\xB0\xA7\x80";
    const auto is_letter = [&](std::size_t at) {
        return at < bytes.size() && (bytes[at] | 0x20) >= 'a' && (bytes[at] | 0x20) <= 'z';
    };
    std::size_t western = 0;
    std::size_t other = 0;
    for_each_run(bytes, [&](std::size_t begin, std::size_t end) {
        const std::string_view run = bytes.substr(begin, end - begin);
        const bool is_in_word = run.size() <= 3 && (is_letter(begin - 1) || is_letter(end));
        const bool is_usual = run.size() <= 8 && run.find_first_not_of(usual) == std::string_view::npos;
        (run.size() == 1 || is_in_word || is_usual ? western : other) += run.size();
    });
    return western >= other;
}

// The library goes by how frequent each language's letters are, so it needs a sentence or so. It is shown
// only the lines that say something. Debian does not have it for the browser.
std::string guess_by_frequencies([[maybe_unused]] std::string_view bytes) {
#ifdef RCMA_HAS_UCHARDET
    constexpr std::ptrdiff_t least_evidence = 24;
    if (std::count_if(bytes.begin(), bytes.end(), is_high) < least_evidence) return "";
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    while (!bytes.empty()) {
        const std::string_view line = bytes.substr(0, std::min(bytes.find('\n'), bytes.size() - 1) + 1);
        if (std::any_of(line.begin(), line.end(), is_high))
            uchardet_handle_data(detector.get(), line.data(), line.size());
        bytes.remove_prefix(line.size());
    }
    uchardet_data_end(detector.get());
    const std::string name = uchardet_get_charset(detector.get());
    // Its name for Russian on a Mac differs from that on Windows in a few capitals, and is never right for C.
    if (name == "MAC-CYRILLIC") return "WINDOWS-1251";
    const bool is_western =
        name == "WINDOWS-1252" || name == "ISO-8859-1" || name == "ISO-8859-15" || name == "UTF-8";
    return is_western ? "" : name;
#else
    return "";
#endif
}

// Japanese has kana, whose first bytes Chinese hardly uses. Chinese has pairs of bytes, and Russian letters
// all lie in the last quarter.
std::string guess_by_bytes(std::string_view bytes) {
    std::size_t runs_of_kana = 0;
    std::size_t odd_runs = 0;
    bool is_all_cyrillic = true;
    std::size_t runs = 0;
    for_each_run(bytes, [&](std::size_t begin, std::size_t end) {
        const std::string_view run = bytes.substr(begin, end - begin);
        ++runs;
        if (static_cast<unsigned char>(run[0]) < 0xA0 && static_cast<unsigned char>(run[0]) > 0x80)
            ++runs_of_kana;
        odd_runs += run.size() % 2;
        const auto small_letters =
            std::count_if(run.begin(), run.end(), [](unsigned char byte) { return byte >= 0xE0; });
        is_all_cyrillic = is_all_cyrillic && run.size() > 4 && small_letters + 1 >= std::ssize(run);
    });
    if (2 * runs_of_kana > runs) return "Shift-JIS";
    return 10 * odd_runs > runs || is_all_cyrillic ? "Windows-1251" : "GBK";
}

}  // namespace

bool is_legacy_encoding(const std::string& name) {
    return Converter(name, Converter::Direction::to_utf8).exists();
}

Result<std::string> from_legacy_encoding(std::string_view bytes, const std::string& name) {
    std::string text = Converter(name, Converter::Direction::to_utf8).convert(bytes);
    if (bytes.empty()) return text;
    return Failure{
        fmt::format("line {} of it is not in {}", std::count(text.begin(), text.end(), '\n') + 1, name)};
}

Result<std::string> to_legacy_encoding(std::string_view text, const std::string& name) {
    std::string bytes = Converter(name, Converter::Direction::from_utf8).convert(text);
    if (text.empty()) return bytes;
    return Failure{fmt::format("{} lacks a character of the text", name)};
}

std::string guess_legacy_encoding(std::string_view bytes) {
    if (looks_western(bytes)) return "";
    for (const std::string& name : {guess_by_frequencies(bytes), guess_by_bytes(bytes)}) {
        if (!name.empty() && from_legacy_encoding(bytes, name)) return name;
    }
    return "";
}

}  // namespace rcma
