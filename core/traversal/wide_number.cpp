#include "wide_number.h"

#include <array>
#include <bit>
#include <charconv>
#include <cmath>

namespace wayfront {
namespace {

std::string withDigits(double value, int digits)
{
    std::array<char, 40> text{};
    return {
        text.data(),
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, digits).ptr};
}

} // namespace

WideNumber::WideNumber(double value)
{
    *this = value == std::trunc(value) && std::abs(value) < 0x1p53 ? ofWhole(static_cast<std::int64_t>(value))
                                                                   : scaled(value, 0);
}

WideNumber WideNumber::ofWhole(std::int64_t value)
{
    WideNumber number;
    number.bits_ = value;
    return number;
}

WideNumber WideNumber::scaled(double mantissa, std::int64_t scale)
{
    if (mantissa == 0)
        return {};
    for (; std::abs(mantissa) >= 0x1p128; ++scale)
        mantissa *= 0x1p-256;
    for (; std::abs(mantissa) < 0x1p-128; --scale)
        mantissa *= 0x1p256;
    WideNumber number;
    number.bits_ = std::bit_cast<std::int64_t>(mantissa);
    number.scale_ = scale;
    return number;
}

double WideNumber::mantissa() const
{
    return scale_ == whole ? static_cast<double>(bits_) : std::bit_cast<double>(bits_);
}

std::optional<double> WideNumber::toDouble() const
{
    if (std::abs(scale()) > 4)
        return std::nullopt;
    const double value = std::ldexp(mantissa(), static_cast<int>(256 * scale()));
    return isZero() || std::isnormal(value) ? std::optional(value) : std::nullopt;
}

std::string WideNumber::text(int digits) const
{
    if (exact())
        return std::to_string(bits_);
    if (const std::optional<double> value = toDouble())
        return withDigits(*value, digits);
    const long double logarithm = std::log10(std::abs(static_cast<long double>(mantissa()))) +
                                  256 * std::log10(2.0L) * static_cast<long double>(scale_);
    auto exponent = static_cast<std::int64_t>(std::floor(logarithm));
    std::string leading = withDigits(
        static_cast<double>(std::pow(10.0L, logarithm - static_cast<long double>(exponent))), digits);
    if (leading == "10" || leading == "1e+01") {
        leading.resize(1);
        ++exponent;
    }
    return (mantissa() < 0 ? "-" : "") + leading + (exponent < 0 ? "e" : "e+") + std::to_string(exponent);
}

WideNumber WideNumber::operator+(WideNumber other) const
{
    if (std::int64_t sum = 0; exact() && other.exact() && !__builtin_add_overflow(bits_, other.bits_, &sum))
        return ofWhole(sum);
    if (isZero() || other.isZero())
        return isZero() ? other : *this;
    const auto [larger, smaller] =
        scale() >= other.scale() ? std::pair(*this, other) : std::pair(other, *this);
    const std::int64_t apart = larger.scale() - smaller.scale();
    return scaled(larger.mantissa() + smaller.mantissa() * (apart == 0   ? 1
                                                            : apart == 1 ? 0x1p-256
                                                                         : 0),
                  larger.scale());
}

WideNumber WideNumber::operator*(WideNumber other) const
{
    if (std::int64_t product = 0;
        exact() && other.exact() && !__builtin_mul_overflow(bits_, other.bits_, &product))
        return ofWhole(product);
    return scaled(mantissa() * other.mantissa(), scale() + other.scale());
}

WideNumber WideNumber::operator/(WideNumber other) const
{
    if (exact() && other.exact() && other.bits_ > 0 && bits_ % other.bits_ == 0)
        return ofWhole(bits_ / other.bits_);
    return scaled(mantissa() / other.mantissa(), scale() - other.scale());
}

WideNumber WideNumber::power(std::size_t exponent) const
{
    WideNumber result(1);
    for (WideNumber square = *this; exponent > 0; exponent /= 2, square = square * square) {
        if (exponent % 2 == 1)
            result = result * square;
    }
    return result;
}

} // namespace wayfront
