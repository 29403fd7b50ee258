# Installs the programs that the tests of documents, speech-dispatcher and the browser extension run against.
if ($IsLinux) {
    $packages = 'tesseract-ocr', 'tesseract-ocr-khm', 'tesseract-ocr-tha', 'tesseract-ocr-sin', 'tesseract-ocr-mkd',
    'poppler-utils', 'liblouis-bin', 'pango1.0-tools', 'fonts-noto-core',
    'speech-dispatcher', 'speech-dispatcher-espeak-ng', 'chromium', 'xvfb', 'xdotool'
    Install-Packages $packages -Commands tesseract, pdftoppm, lou_translate, pango-view, speech-dispatcher, chromium, Xvfb, xdotool `
        -Elsewhere "Install your system's equivalents of these Debian packages: $packages"
}
Install-NodePackages
