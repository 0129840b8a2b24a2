@param String name
!{String path = switch (name) {
    case "card" -> "M4 5h16a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2zM2 10h20M6 15h4";
    case "bank_account" -> "M3 9l9-6 9 6zM6 12v5M12 12v5M18 12v5M3 20h18";
    case "qr_code" -> "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h2v2h-2zM20 14v2M14 20h2M19 19h1v1h-1z";
    case "upi" -> "M7 4h10M7 9h10M9 4c7 0 7 10-2 10l8 7";
    case "open_banking" -> "M8 2h8a2 2 0 0 1 2 2v16a2 2 0 0 1-2 2H8a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2zM9 12l2 2 4-4";
    case "wallet" -> "M18 8V4H5a2 2 0 0 0 0 4h16v12H5a2 2 0 0 1-2-2V6M16 14h1";
    case "bank_transfer" -> "M4 8h16l-4-4M20 16H4l4 4";
    case "tea" -> "M4 10h13v5a5 5 0 0 1-5 5H9a5 5 0 0 1-5-5zM17 11h1a3 3 0 0 1 0 6h-1M8 3v4M13 3v4";
    case "dates" -> "M3 7l9-4 9 4v10l-9 4-9-4zM3 7l9 4 9-4M12 11v10";
    case "spices" -> "M5 19C4 9 10 4 20 4c0 10-5 16-15 15zM3 21L14 10";
    case "paid" -> "M5 13l4 4L19 7";
    default -> "M7 7l10 10M17 7L7 17";
};}
<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg>
