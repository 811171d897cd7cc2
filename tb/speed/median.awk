# Keeps several readings under each key, for the other scripts here.

function note(key, value,    i) {
    for (i = ++count[key]; i > 1 && sorted[key, i - 1] > value; i--)
        sorted[key, i] = sorted[key, i - 1]
    sorted[key, i] = value
}

function median(key) {
    return (sorted[key, int((count[key] + 1) / 2)] + sorted[key, int(count[key] / 2) + 1]) / 2
}
