<?php

declare(strict_types=1);

require __DIR__ . '/support.php';
require __DIR__ . '/Wallet.php';
require __DIR__ . '/softbet.php';
require __DIR__ . '/slotegrator.php';
require __DIR__ . '/launch.php';

header('Content-Type: application/json');
$path = parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH);

echo json_encode(match ("{$_SERVER['REQUEST_METHOD']} $path") {
    'POST /softbet' => softbetCallback($_POST),
    'POST /slotegrator' => slotegratorCallback($_POST),
    'GET /play' => launch($_GET),
    default => failure(404, 'No such page.'),
});
