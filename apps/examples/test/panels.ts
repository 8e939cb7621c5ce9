export const PANELS = ["ssd1315-72x40", "spd0301-128x64", "ssd1327-128x128", "ssd1312-96x16", "ssd1309-72x32"] as const;
