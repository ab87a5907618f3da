<?php

declare(strict_types=1);

/** `/play?provider=softbet&player=1001&game=lucky-lamp` opens a game session and redirects to it. */
function launch(array $request): array
{
    ['provider' => $provider, 'player' => $playerId, 'game' => $game] =
        array_filter($request, is_string(...)) + ['provider' => '', 'player' => '', 'game' => 'lucky-lamp'];
    $currency = query('SELECT currency FROM players WHERE id = ?', [$playerId])->fetchColumn();
    $uuid = query('SELECT uuid FROM games WHERE id = ?', [$game])->fetchColumn();
    if ($currency === false || $uuid === false || !in_array($provider, ['softbet', 'slotegrator'], true)) {
        return failure(404, 'No such provider, player or game.');
    }

    $form = ['game_uuid' => $uuid, 'player_id' => $playerId, 'player_name' => "Player $playerId", 'currency' => $currency];
    if ($provider === 'softbet') {
        $reply = callProvider('/api/v1/games/init', $form, ['X-API-Key' => setting('SOFTBET_API_KEY')], softbetSign(...));
        $session = $reply['data'] ?? [];
    } else {
        $chosen = ['session_id' => bin2hex(random_bytes(16))];
        $merchant = ['X-Merchant-Id' => setting('SLOTEGRATOR_MERCHANT_ID')];
        $reply = callProvider('/api/index.php/v1/games/init', $form + $chosen, $merchant, slotegratorSign(...));
        $session = $chosen + $reply;
    }
    if (!isset($session['url'])) {
        return failure(502, 'The provider did not launch the game: ' . json_encode($reply));
    }
    query('INSERT INTO sessions VALUES (?, ?, ?)', [$provider, $session['session_id'], $playerId]);
    header("Location: {$session['url']}");
    return $session;
}

function callProvider(string $path, array $form, array $headers, callable $sign): array
{
    $headers += ['X-Timestamp' => (string) time(), 'X-Nonce' => bin2hex(random_bytes(8))];
    $headers += ['X-Sign' => $sign($form + $headers), 'Content-Type' => 'application/x-www-form-urlencoded'];
    $context = stream_context_create(['http' => [
        'method' => 'POST',
        'header' => array_map(fn ($name, $value) => "$name: $value", array_keys($headers), $headers),
        'content' => http_build_query($form),
        'timeout' => 5,
        'ignore_errors' => true,
    ]]);
    return (array) json_decode((string) @file_get_contents(setting('PROVIDER_URL') . $path, false, $context), true);
}
